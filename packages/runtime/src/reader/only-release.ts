// `inputln bundle` puts this module in the place of other-releases.ts: a bundle is a whole program.

export function noteInspected(): void {}

export function joinOtherReleases(): void {}

export function assertCanHideInput(): void {}
