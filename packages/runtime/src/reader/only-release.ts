// `inputln bundle` substitutes this module for other-releases.ts, since a bundle has only one
// runtime.

export function noteInspected(): void {}

export function joinOtherReleases(): void {}

export function assertCanHideInput(): void {}
