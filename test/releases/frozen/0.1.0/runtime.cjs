// Frozen by `npm run freeze` from release 0.1.0, at 99d95dd. It must stay as it is.

"use strict";Object.defineProperties(exports,{__esModule:{value:!0},[Symbol.toStringTag]:{value:"Module"}});function b(n){throw new Error([`${n} was not expanded: this file was compiled without the inputln transfo\
rmer (as by tsc, tsx or node), or the transformer reported an error here.`,"  To run the file:       npx inputln run FILE","  To set up the project: npx inputln init, then build with npx tspc","  To s\
ee marker errors:  npx inputln check"].join(`
`))}function bt(){return b("$input")}function Et(){return b("$inputln")}function St(){return b("$tryInput")}function xt(){return b("$ask")}function vt(){return b("$readParse")}function $t(){return b("\
$lines")}function Nt(){return b("$read")}function It(){return b("$parse")}function Tt(){return b("$scan")}function kt(){return b("$scanline")}var A=40,W=4*(A+1),Lt=/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u00a0\u2007\u202f]/gu,
Ot=/[\u2e80-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;function H(n){return n.replace(Lt,t=>t==="	"?" ":`\\u{${(t.codePointAt(0)??0).toString(16)}}`)}function Q(n){let t=[...n.slice(0,2*A+1)];return H(
t.slice(0,A).join(""))+(t.length>A?"...":"")}function At(n){let t=[...n];return(t.length>A?"...":"")+H(t.slice(-A).join(""))}function Mn(n){return[...n.replace(Ot,"  ").replace(/\p{Mn}/gu,"")].length}
function Mt(n){return`"${Q(n)}"`}function Ct({expected:n,field:t,found:e,text:r=""}){let i=t===void 0?"":` for ${H(t)}`;return`expected ${n}${i}, found ${e??Mt(r)}`}function Ft(n){let{line:t,column:e,
excerpt:r,text:i="",hint:s}=n,u=[`line ${t}, column ${e}: ${Ct(n)}`];if(r){let c=At(r[0]),a=" ".repeat(Mn(c))+"^".repeat(Mn(Q(i))||1);u.push(`  ${t} | ${c}${Q(r[1])}`,`  ${" ".repeat(String(t).length)}\
 | ${a}`)}return s!==void 0&&u.push(s),u.join(`
`)}function rn(n){let t=n instanceof Error?n.message:String(n);return H(t.split(`
`,1)[0].slice(0,300))}var on=Symbol.for("inputln.v1.problem"),g=class extends Error{constructor(t){super(Ft(t));let{kind:e,line:r,column:i,text:s="",expected:u,field:c,cause:a}=t;Object.assign(this,{kind:e,
line:r,column:i,text:s,expected:u,field:c}),Object.defineProperty(this,on,{value:t}),a!==void 0&&Object.defineProperty(this,"cause",{value:a})}};g.prototype.name="InputError";Object.defineProperty(g,Symbol.
hasInstance,{value:n=>n instanceof Error&&on in n});function Dt(n){return Reflect.get(n,on)}function Bt(n){try{return{ok:!0,value:n()}}catch(t){if(t instanceof g)return{ok:!1,error:t};throw t}}function D(n,t){
let e=globalThis;return e[Symbol.for(`inputln.v1.${n}`)]??=t()}var d=D("settings",()=>({encoding:void 0,decimalComma:!1,maxLength:64*1024*1024}));function sn(n){let t=new Uint8Array;return(e,r,i)=>{for(;t?.
length===0;)t=n();if(t===void 0)return 0;let s=t.subarray(0,i);return e.set(s,r),t=t.subarray(i),s.length}}function nn(n){let t=[n];return sn(()=>t.pop())}function Dn(n,t){let e=nn(n);return(r,i,s)=>e(
r,i,s)||t(r,i,s)}var _t=[["utf-8","\xEF\xBB\xBF"],["utf-16le","\xFF\xFE"],["utf-16be","\xFE\xFF"]],Pt="\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function Bn(n){try{return new TextDecoder(n).encoding}catch{return}}function Rt(n){let t=Buffer.alloc(3),e=0;for(;n(t,e,1)>0;){let r=t.toString("latin1",0,++e),i=_t.find(([,s])=>s.startsWith(r));if(!i)
break;if(i[1]===r)return{encoding:i[0],rest:n}}return{encoding:void 0,rest:Dn(t.subarray(0,e),n)}}function V(n){if(!/\p{Cs}/u.test(n))return Buffer.from(n);let t=n.split(/\p{Cs}/u).map(e=>Buffer.from(
e).toString("latin1"));return Buffer.from(t.join("\xFF"),"latin1")}function jt(n){let t=Buffer.alloc(0);return e=>{if(e.length===0)return t.length>0?"\uD800":"";let r=Buffer.concat([t,e]),i=r.length&-2;
r[i-(n?2:1)]>>2===54&&(i-=2),t=r.subarray(i);let s=r.subarray(0,i);return(n?s.swap16():s).toString("utf16le")}}function Wt(n){if(n==="windows-1252")return e=>e.toString("latin1").replace(/[\x80-\x9f]/g,
r=>Pt[r.charCodeAt(0)-128]);let t=new TextDecoder(n);return e=>t.decode(e,{stream:e.length>0}).replace(/\ufffd/g,"\uD800")}function _n(n,t){if(t==="utf-8")return n;let e=t.startsWith("utf-16")?jt(t===
"utf-16be"):Wt(t),r=Buffer.alloc(16384),i=!1;return sn(()=>{if(i)return;let s=n(r,0,r.length);return i=s===0,V(e(r.subarray(0,s)))})}var Pn=9,w=10,$=13,J=26,E=32,Rn=44,B=45,jn=46,p=48,T=-1;function un(n){
return n===E||n===Pn}function k(n){return n===w||n===$||n===T}var N=new Uint8Array(256);for(let n of[Pn,w,$,E])N[n]=1;function Wn(n){return n===T||N[n]===1}function Un(n){let t=0;return(e,r,i)=>{for(;;){
let s=t===J?1:0;s&&(e[r]=J);let u=n(e,r+s,i-s);if(u===0)return 0;let c=r+s+u,a=t===$;t=e[c-1],a&&e[r]===w&&e.copyWithin(r,r+1,c--);for(let f=c-1;f>=r&&e[f]===$;f--)e[f]=w;if(t===J&&c--,c>r)return c-r}}}
var M=require("fs"),Ut=require("buffer").isAscii,q=D("hooks",()=>({flush:void 0}));function z(n){n._handle?.setBlocking?.(!0)}function Gn(n,t){for(let e=0,r=!1;;){try{return n()}catch(i){let{code:s}=i;
if(s==="EINTR")continue;if(s!=="EAGAIN")throw i}if(r){let i=Math.min(.02+e/8,20);Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),0,0,i),e+=i}else t(),r=!0}}z(process.stdout);z(process.stderr);function tn(n){
let t=!1,e=()=>{n===0&&z(process.stdin)};return(r,i,s)=>{if(t)return 0;let u=0,c=Ht(n);try{u=Gn(()=>M.readSync(n,r,i,s,null),e)}catch(a){if(!Gt(a,n))throw a}finally{for(let a of c)process.on("SIGINT",
a)}return t=u===0,u}}function Gt({code:n},t){if(n!=="EISDIR")return n==="EOF";try{return!M.fstatSync(t).isDirectory()}catch{return!0}}function Ht(n){if(process.listenerCount("SIGINT")===0||!M.fstatSync(
n).isCharacterDevice())return[];let t=process.rawListeners("SIGINT");return process.removeAllListeners("SIGINT"),t}function Vt(){return tn(0)}var cn=8;function Hn(n){return new DataView(n.buffer,n.byteOffset,
n.length)}function Vn(n,t,e=Buffer.alloc(65536)){return{bytes:e,view:Hn(e),pos:0,end:0,text:"",line:1,lineStart:0,droppedColumns:0,inLine:!1,wholeField:!1,discarding:!1,contentAt:-1,parsingText:!1,windows:[],
splits:[],source:n,encoding:t,readSize:256,opened:!1,ended:!1,identity:{}}}var o=D("reader",()=>Vn(Vt())),R=D("suspended",()=>[]);function O(n,t,e){return R.push({...o}),Object.assign(o,Vn(n,t,e)).identity}
function an(n=o.identity){if(n===o.identity)Object.assign(o,R.pop());else{let t=R.findIndex(e=>e.identity===n);R.splice(t,1)}}function qt(){if(d.encoding!==void 0)return d.encoding;let n;try{n=process.
env.INPUTLN_ENCODING}catch{}let t=n?Bn(n):"utf-8";if(t===void 0)throw new Error(`an unknown encoding in INPUTLN_ENCODING: ${n}`);return t}function zt(){let n=o.encoding==="fixed"?"utf-8":qt(),{encoding:t,
rest:e}=Rt(o.source);o.source=Un(_n(e,t??n)),o.encoding??=t?"fixed":n,o.opened=!0}function Xt(n){if([void 0,"fixed",n].includes(o.encoding))return;if(o.encoding!=="utf-8"||n.startsWith("utf-16"))throw new Error(
`Set the encoding to ${n} before the first read`);let t=Buffer.from(o.bytes.subarray(o.pos,o.end));o.source=Un(_n(Dn(t,o.source),n)),Object.assign(o,{encoding:n,end:o.pos,ended:!1,text:"",contentAt:-1}),
o.bytes[o.end]=0}var Yt=2**29-24;function Zt(n){let{encoding:t,decimalComma:e,maxLength:r,...i}=n,s=Object.keys(i).join(", ");if(s!=="")throw new TypeError(`configure takes encoding, decimalComma and \
maxLength, not ${s}`);if(![void 0,!0,!1].includes(e))throw new TypeError("decimalComma must be true or false");if(r!==void 0&&!(typeof r=="number"&&r>=1))throw new RangeError(`maxLength must be a numb\
er from 1, not ${String(r)}`);if(t!==void 0){let u=Bn(t);if(u===void 0)throw new RangeError(`Unknown encoding ${JSON.stringify(t)}`);Xt(u),d.encoding=u}e!==void 0&&(d.decimalComma=e),r!==void 0&&(d.maxLength=
Math.min(Math.floor(r),Yt))}function fn(n){let{bytes:t,lineStart:e}=o,r=t.subarray(Math.max(e,0),n),i=1+r.length+(e<0?o.droppedColumns:0);if(!Ut?.(r))for(let s=0;s<r.length;s++)(r[s]&192)===128&&i--;return i}
function qn(){let{bytes:n,pos:t}=o;t<o.end&&(o.pos+=n[t]===$&&n[t+1]===w?2:1),o.lineStart=o.pos}function ln(){qn(),o.line++}function zn(){for(;o.pos<o.end&&!k(o.bytes[o.pos]);)o.pos++;let n=o.pos<o.end;
return qn(),n}function Kt(){o.discarding=!zn(),o.line++}function Jt(){let{end:n}=o,t=o.windows.pop();return t?(o.bytes[n]=t.byte,o.end=t.end,o.inLine=t.inLine,o.wholeField=!1,n+t.gap):n}function Xn(){
for(;o.windows.length>0;)Jt()}function Yn(){o.inLine=o.wholeField=!1,o.splits.length=0}function m(n){for(;o.pos+n>=o.end;)if(!Zn())return T;return o.bytes[o.pos+n]}function Zn(){for(;!o.ended&&o.windows.
length===0;){Qt();let n=ne();if(o.end+=n,o.bytes[o.end]=0,o.ended=n===0,!o.discarding)return n>0;if(o.discarding=!zn(),o.pos<o.end)return!0}return!1}function Qt(){let{bytes:n,pos:t,end:e,lineStart:r}=o,
i=Math.max(r,t-W,0);i>r?(o.droppedColumns=fn(i)-1,o.lineStart=-1):o.lineStart=0,e-i>n.length/2&&(o.bytes=Buffer.allocUnsafe(n.length*2),o.view=Hn(o.bytes)),(i>0||o.bytes!==n)&&n.copy(o.bytes,0,i,e+1),
o.pos-=i,o.end-=i,o.contentAt=Math.max(o.contentAt-i,-1),o.text=""}function ne(){let{bytes:n,end:t}=o;try{return q.flush?.(),o.opened||zt(),o.readSize=Math.min(o.readSize+(o.readSize>>1),65536),o.source(
n,t,Math.min(n.length-t-cn,o.readSize))}catch(e){throw n[t]=0,Yn(),e instanceof g?e:dn("readable input",e)}}function dn(n,t){let[e,r]=[o.line,fn(o.pos)];return new g({kind:"io",line:e,column:r,expected:n,
found:rn(t),cause:t})}function Kn(n,t){let e=process.stdout;if(e.isTTY&&process.platform==="win32"){e.write(Buffer.from(t));return}for(let r=0;r<t.length;)r+=Gn(()=>M.writeSync(n,t,r,t.length-r),()=>{
z(e)})}function te(n,t){q.flush?.();try{Kn(n,Buffer.from(t))}catch(e){throw dn("to write a prompt",e)}}function ee(n){te(1,n)}var F=65536,l=D("output",()=>({bytes:Buffer.allocUnsafe(F),length:0,scheduled:!1,
immediate:!1}));function Jn(n){try{Kn(1,n)}catch(t){throw["EPIPE","ECONNRESET","EOF"].includes(t.code??"")&&process.exit(),dn("to write output",t)}}function x(){let{length:n}=l;n!==0&&(l.length=0,Jn(l.
bytes.subarray(0,n)))}function Cn(n,t){let e=n;for(let r of t){let i=e[r];i&&(e[r]=function(...s){return x(),i.apply(this,s)})}}function re(){q.flush=x;for(let n of[process.stdout,process.stderr])Cn(n,
["write","_write"]);(process.versions.bun??process.versions.deno)&&Cn(console,["log","info","debug","warn","error","dir","table","group","trace"]),l.immediate=process.stdout.isTTY||Reflect.get(process,
"_exiting")===!0,process.on("exit",()=>{l.immediate=!0,l.scheduled=!1,x()})}function Qn(){if(q.flush||re(),l.immediate){x();return}l.scheduled=!0,setImmediate(()=>{l.scheduled=!1,x()})}function nt(n){
l.length===F&&x(),l.bytes[l.length++]=n}function oe(n){l.length>F-11&&x();let{bytes:t}=l,e=l.length;n<0&&(t[e++]=B);let r=Math.abs(n)>>>0;for(let i=10;i<=r;i*=10)e++;l.length=e+1;do{let i=r/10>>>0;t[e--]=
p+r-i*10,r=i}while(r>0)}function ie(n){let t=n.length*3;if(t>F-l.length&&x(),t>F){Jn(Buffer.from(n));return}let{bytes:e,length:r}=l,i=0;if(n.length<=32)for(let s;i<n.length&&(s=n.charCodeAt(i))<128;i++)
e[r+i]=s;l.length+=i===n.length?i:e.write(n,r)}function se(n){return Array.isArray(n)||ArrayBuffer.isView(n)&&"length"in n}function pn(n,t){for(let e=0;e<n.length;e++){let r=n[e];if(typeof r=="object"&&
se(r)){t=pn(r,t);continue}t&&nt(E),t=!0,typeof r=="number"&&(r|0)===r?oe(r|0):ie(String(r))}return t}function ue(...n){pn(n,!1),l.scheduled||Qn()}function ce(...n){pn(n,!1),nt(w),l.scheduled||Qn()}var tt='\
Name its encoding, as in configure({ encoding: "windows-1252" }) or INPUTLN_ENCODING.',ae=/^[+-]?\d*,\d+(e[+-]?\d+)?$/i,fe=/^[+-]?\d{1,3}([,.'’]\d{2,3})*[,.'’]\d{3}([.,]\d+)?$/;function le(n){if(n.
length>100)return;let t=[];return fe.test(n)&&t.push("A thousands separator is not read: remove it."),ae.test(n)&&!d.decimalComma&&t.push("To read a decimal comma, use configure({ decimalComma: true }\
)."),t.join(" ")||void 0}function de(n){return n.includes("\0")?'If this is UTF-16, use configure({ encoding: "utf-16le" }).':n.includes("\uFFFD")?tt:n.includes("\uFEFF")?"It holds a byte-order mark, \
as joined files do.":/[\u00a0\u2007\u202f]/.test(n)?"It holds a no-break space, not a plain one.":/[^\S \t]/.test(n)?"Only spaces and tabs separate fields.":void 0}function y({kind:n="parse",length:t=0,
...e}){Xn();let r=o.bytes.toString("utf8",o.pos,o.pos+t),i=n==="eof"?void 0:pe(n==="limit"?t:1/0),[s,u]=[o.line,fn(o.pos)],c=e.hint??de(r);throw o.inLine||n==="limit"?Kt():o.pos+=t,Yn(),o.parsingText&&
an(),new g({...e,kind:n,line:s,column:u,text:r,excerpt:i,hint:c})}function pe(n){let t=0;for(;t<Math.min(n,W)&&!k(m(t));)t++;let{bytes:e,pos:r,lineStart:i}=o,s=Math.max(i,r-W,0);return[e.toString("utf\
8",s,r),e.toString("utf8",r,r+t)]}function hn(n,t){Xn();let e=m(0);return e===T&&!o.inLine?y({kind:"eof",expected:n,field:t,found:"the end of input"}):y({expected:n,field:t,found:k(e)?"the end of the \
line":"nothing"})}function X(n,t,e,r){return n===0?hn(t,e):y({length:n,expected:t,field:e,hint:r})}function gn(n,t,e=n){return y({kind:"limit",length:Math.min(e,W),expected:`at most ${n} bytes (maxLen\
gth)`,found:"more",field:t,hint:"To allow more, use configure({ maxLength })."})}function U(){return Math.max(d.maxLength,1<<20)}function Y(){let n=0;for(;un(m(n));)++n>U()&&gn(U(),void 0);return n}function et(){
for(;;){let n=Y(),t=m(n);if(o.pos+=n,o.inLine||t!==w&&t!==$)return;ln()}}function rt(){return o.inLine?!k(m(Y())):(et(),m(0)!==T)}function mn(){let{bytes:n,pos:t}=o,e=n[t];return e===E?t+1:e!==w||o.inLine?
t:(o.line++,o.lineStart=o.pos=t+1)}function he(n,t){let{bytes:e,view:r}=o,i=Math.imul(n,16843009);for(;;t+=4){let s=r.getInt32(t,!0);if((s-i&~s&2155905152)!==0)break}for(;e[t]>=n;)t++;return t}function en(n,t,e=d.
maxLength){let r=n==="word";for(let i=0;;){let s=he(r?E+1:$+1,o.pos+i);if(i=s-o.pos,i>e&&gn(e,t),s===o.end){if(!Zn())return i}else{if(r?Wn(o.bytes[s]):k(o.bytes[s]))return i;i++}}}function ge(n){for(;n>
0&&un(o.bytes[o.pos+n-1]);)n--;return n}function _(n,t){return et(),o.wholeField?ge(en("line",n,t)):en("word",n,t)}function me(){o.wholeField=!0}function ye(n=!1){for(;;){let t=o.pos!==o.lineStart;if(!t&&
m(0)===T)return!1;if(!t&&!n)return!0;let e=Y(),r=k(m(e));if((r||t)&&(o.pos+=e),!r)return!0;ln()}}function ot(n,t){let{bytes:e,pos:r}=o;e[r]<=E&&!ye(n)&&y({kind:"eof",expected:"a line",field:t,found:"t\
he end of input"}),o.inLine=!0}function it(n){n!==void 0&&ee(n),ot(!1)}function we(n=!1,t){ot(!n,t)}function st(){o.wholeField=!1;let n=_(void 0);if(n===0)return;let t=o.windows.length>0?"the field":o.
inLine?"the line":"input";X(n,`the end of ${t}`,void 0)}function Z(n){return o.bytes[o.pos]===w?(o.lineStart=++o.pos,o.line++):(k(m(0))||st(),ln()),o.inLine=o.wholeField=!1,n}function be(){if(o.contentAt>=
o.pos)return!1;for(let n=0;;n++){let t=m(n);if(t===T)return!0;if(!Wn(t))return o.contentAt=o.pos+n,!1;n>U()&&gn(U(),void 0,0)}}function Ee(n){return sn(()=>{let t=n();if(t!=null)return V(t.endsWith(`
`)?t:`${t}
`)})}function Se(n,t){let e=xe(n),r;try{r=t()}catch(i){throw e(),i}return r instanceof Promise?r.finally(e):(e(),r)}function xe(n){let t,e;return typeof n=="string"?e=O(nn(V(n)),"fixed"):typeof n=="fu\
nction"?e=O(Ee(n),"fixed"):ArrayBuffer.isView(n)?e=O(nn(n)):"fd"in n?e=O(tn(n.fd)):e=O(tn(t=ve(n.file))),()=>{an(e),t!==void 0&&M.closeSync(t)}}function ve(n){try{return M.openSync(n,"r")}catch(t){let e=rn(
t);throw new g({kind:"io",line:1,column:1,expected:"a file",found:e,cause:t})}}var $e=/^[+-]?\d+$/,Ne=/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,Ie=/^[+-]?[1-9]\d{0,2}\.\d{3}$/;function yn(n){return _(
n,Math.max(d.maxLength,64))}function P(n){let t=o.bytes.toString("utf8",o.pos,o.pos+n);return t.length===n?t:t.replace(/[０-９]/g,e=>String(e.charCodeAt(0)-65296)).replace(/\u2212/g,"-")}function wn(n){
return $e.test(n)}function Te(n){if(d.decimalComma){if(Ie.test(n))return NaN;n=n.replace(",",".")}return Ne.test(n)?Number(n):NaN}function G(n,t,e,r){return X(n,t,e,r??le(P(n)))}function ke(n,t){let e=P(
n);return wn(e)?BigInt(e):void 0}function Le(n,t){let e=yn(t),r=ke(e);return r===void 0?G(e,"an integer",t):(o.pos+=e,r)}function ut(n){return Le(void 0,n)}var bn=808464432;function En(n){return((n+1987475062|
n)&2155905152)===0}function Sn(n){let t=Math.imul(n,2561)>>>8&16711935;return Math.imul(t,6553601)>>>16}var K=15,ct=new Float64Array([1,10,100,1e3,1e4,1e5,1e6,1e7,1e8,1e9,1e10,1e11,1e12,1e13,1e14,1e15]);
function Oe(){let{bytes:n}=o,t=mn(),e=+(n[t]===B),r=t+=e,i=0,s;for(;(s=n[t])-p>>>0<10;t++)i=i*10+(s-p);let u=t-r,c=0;if(s===(d.decimalComma?Rn:jn)){let a=++t;for(;(s=n[t])-p>>>0<10;t++)i=i*10+(s-p);u+=
c=t-a}return u-1>>>0>=K||N[s]===0?NaN:(o.pos=t,i/ct[c]*(1-2*e))}function Ae(n){return Number.isFinite(n)?void 0:"It is too large for a number."}function Me(n,t){return!Number.isSafeInteger(n)&&wn(t)?"\
Integers past 2^53-1 need bigint, or f64 to round them.":Ae(n)}function Ce(n,t){let e=yn(t),r=P(e),i=Te(r);Number.isNaN(i)&&G(e,"a number",t);let s=n(i,r);return s!==void 0&&G(e,"a number",t,s),o.pos+=
e,i}function xn(n){let t=Oe();return Number.isNaN(t)?Ce(Me,n):t}var v=9007199254740991;function at(n,t,e){let{bytes:r,view:i}=o,s=mn(),u=+(r[s]===B),c=s+=u,a=0;for(let I;En(I=i.getInt32(s,!0)^bn);s+=4)
a=a*1e4+Sn(I);let f;for(;(f=r[s])-p>>>0<10;s++)a=a*10+(f-p);return a=a*(1-2*u)+0,s-c-1>>>0<K&&N[f]===1&&a>=n&&a<=t?(o.pos=s,a):De(n,t,e)}function ft(n){return at(-v,v,n)}function Fe(n){let t=P(n);return wn(
t)?Number(t)+0:NaN}function De(n,t,e){let r=yn(e),i=Fe(r);if(i>=n&&i<=t)return o.pos+=r,i;let s=t===v&&Math.abs(i)>v,u=n>-v||s?` from ${n}`:"",c=t<v||s?` ${u?"to":"up to"} ${t}`:"",a=s?"To read it exa\
ctly, use bigint.":void 0;return G(r,`an integer${u}${c}`,e,a)}var lt=12,Be=/^\0?[^\0]\0[^\0]\0/;function dt(n,t){let{bytes:e,pos:r}=o,i=e.toString("utf8",r,r+n);if(i.includes("\uFFFD")&&!Buffer.from(
i).equals(e.subarray(r,r+n))){let s=o.encoding==="fixed"?"Unicode":o.encoding;y({length:n,expected:`valid ${s} text`,field:t,hint:tt})}return i.endsWith("\0")&&Be.test(i)&&X(n,"text",t),i}function pt(n,t){
let e=dt(n,t);return o.pos+=n,e}function ht(){return o.text===""&&o.windows.length===0&&o.end<=1<<17&&(o.text=o.bytes.toString("latin1",0,o.end)),o.text}function _e(n){return pt(_(n)||hn("a word",n),n)}
function vn(n){let{bytes:t}=o,e=mn(),r=e,i;for(;(i=t[r])>E&&i<128;)r++;let s=r-e;if(s===0||s>d.maxLength||N[i]===0)return _e(n);o.pos=r;let u=s<=lt?ht():"";return u===""?t.toString("latin1",e,r):u.slice(
e,r)}function $n(n){if(o.pos!==o.lineStart&&un(m(0))){let t=Y();o.pos+=t}return pt(en("line",n),n)}function Pe(){return it(),Z($n())}function Re(){return ft()}function je(){return xn()}function We(){return ut()}
function Ue(){return vn()}var Ge=`
${"\0".repeat(cn)}`;function He(){return 0}function Ve(n){let t=n.slice(n.startsWith("\uFEFF")?1:0,n.endsWith("")?-1:void 0),e=V(t+Ge);O(He,"fixed",e),o.end=e.length-cn,o.ended=o.parsingText=o.inLine=
!0}function qe(n){return Z(n),an(),n}function L(n){let t=n;if(typeof t?.read!="function")throw new TypeError("Expected a parser, such as p.int or p.tuple(p.int, p.string)");return t}function Nn(n){return n.readWhole?n.readWhole():n.read(
void 0)}function ze(n,t){let e=t===void 0?void 0:L(t);return it(n),Z(e?Nn(e):$n())}function Xe(n){let t=L(n);return we(t.takesBlankLine??t.isEmpty),Z(Nn(t))}function Ye(n){return L(n).read(void 0)}function Ze(n,t){
let e=L(t);return Ve(n),qe(Nn(e))}function Ke(n){return/^(1|true|yes|y)$/i.test(n)?!0:/^(0|false|no|n)$/i.test(n)?!1:void 0}function Je(n){let t=_(n),e=Ke(P(t));return e===void 0?X(t,"yes or no (y/n, \
true/false, 1/0)",n):(o.pos+=t,e)}function Fn(n,t,e){let r=`a valid ${t}`,i=_(e)||hn(r,e),s=dt(i,e),u;try{u=n.parse(s)}catch(c){return y({length:i,expected:r,field:e,cause:c,hint:rn(c)})}return Number.
isNaN(u)&&y({length:i,expected:r,field:e,hint:"It was parsed as NaN."}),o.pos+=i,u}function In(n,t,e){let r=(t??"")+(e===void 0?"":`[${e}]`);if(!(n instanceof g)||r==="")return n;let i=n.field??"",s=i===
""||i.startsWith("[")?"":".";return new g({...Dt(n),field:r+s+i})}var gt=2**28,Qe="a count (an integer from 0)";function nr(n,t,e=0){return y({kind:"limit",expected:`a count of at most ${gt} (2^28)`,field:n,
found:t,length:e})}function mt(n,t){return Number.isInteger(n)&&n>=0?n<=gt?n:nr(t,String(n)):y({expected:Qe,field:t,found:String(n)})}var yt=2**20,tr=1e8;function er(n,t,e){if(n>=e&&y({kind:"limit",expected:`\
at most ${e} items`,found:"more"}),t===void 0)return Math.min(Math.max(8,n*2),e);let r=t;for(;r>Math.max(n*16,yt);)r=Math.ceil(r/16);return Math.min(r,e)}function rr(n){return new Array(Math.min(n,yt))}
function Tn(n,t){let e=er(n.length,t,tr);if(n.length===0)return new Array(e);if(e<=2**25)n.length=e;else for(let r=n[0];n.length<e;)n.push(r);return n}function kn(n){let{bytes:t}=o,e=t[n]===$?n+1:n;return o.
inLine||t[e]!==w?n:(o.line++,o.lineStart=e+1)}function Ln(n,t){return o.pos=Math.max(n,o.lineStart),t}function or(n,t,e,r,i){let{bytes:s,view:u}=o,c=o.pos,a=s[c];for(;t<e;t++){let f=a===E?c+1:kn(c),I=+(s[f]===
B),S=f+=I,h=0;for(let C;En(C=u.getInt32(f,!0)^bn);f+=4)h=h*1e4+Sn(C);for(;(a=s[f])-p>>>0<10;f++)h=h*10+(a-p);if(h=h*(1-2*I)+0,f-S-1>>>0>=K||N[a]===0||h<r||h>i)break;n[t]=h,c=f}return Ln(c,t)}function ir(n,t,e){
let{bytes:r,view:i}=o,s=d.decimalComma?Rn:jn,u=o.pos,c=r[u];for(;t<e;t++){let a=c===E?u+1:kn(u),f=+(r[a]===B),I=a+=f,S=0;for(;(c=r[a])-p>>>0<10;a++)S=S*10+(c-p);let h=a-I,C=0;if(c===s){let wt=++a;for(let An;En(
An=i.getInt32(a,!0)^bn);a+=4)S=S*1e4+Sn(An);for(;(c=r[a])-p>>>0<10;a++)S=S*10+(c-p);h+=C=a-wt}if(h-1>>>0>=K||N[c]===0)break;n[t]=S/ct[C]*(1-2*f),u=a}return Ln(u,t)}function sr(n,t,e){let{bytes:r}=o,i=ht(),
s=i===""?0:Math.min(lt,d.maxLength),u=o.pos,c=r[u];for(;t<e;t++){let a=c===E?u+1:kn(u),f=a;for(;(c=r[f])-33>>>0<95;)f++;if(f-a-1>>>0>=s||N[c]===0)break;n[t]=i.slice(a,f),u=f}return Ln(u,t)}function On(n,t,e,r,i=0,s=0){
let u=e==="rest"?void 0:mt(e,r),c=0;try{for(;u===void 0?rt():c<u;)c===t.length&&(t=n.grow(t,u)),t[c]=n.readOne(i,s),c=n.scan(t,c+1,t.length,i,s)}catch(a){throw In(a,r,c)}return c===t.length?t:t.slice(
0,c)}var ur={scan:or,readOne:at,grow:Tn},cr={scan:ir,readOne:()=>xn(),grow:Tn},ar={scan:sr,readOne:()=>vn(),grow:Tn};function fr(n,t,e,r){return On(ur,[],e,r,n,t)}function lr(n,t){return fr(-v,v,n,t)}
function dr(n,t){return On(cr,[],n,t)}function pr(n,t){return On(ar,[],n,t)}function j(n,t){let e=!1,r=!0;for(let s of n){if(e)throw new TypeError("A p.array with no count runs to the end: it must com\
e last");e=s.isOpen===!0,r&&=s.isEmpty===!0}return{read:s=>{try{return t()}catch(u){throw In(u,s)}},isOpen:e,isEmpty:r}}function hr(...n){let t=n.map(L),[e,r,i]=t;if(t.length===2)return j(t,()=>[e.read(
"[0]"),r.read("[1]")]);if(t.length===3)return j(t,()=>[e.read("[0]"),r.read("[1]"),i.read("[2]")]);let s=t.map((u,c)=>`[${c}]`);return j(t,()=>t.map((u,c)=>u.read(s[c])))}function gr(n){let t=Object.keys(
n),e=Object.values(n).map(L),r={...n};return j(e,()=>{let i={...r};for(let s=0;s<t.length;s++)i[t[s]]=e[s].read(t[s]);return i})}function mr(n,t){let e=L(n);if(e.isOpen)throw new TypeError("A p.array \
with no count runs to the end: it cannot repeat");let r=t===void 0;return{read:s=>{if(e.readMany)return e.readMany(t??"rest",s);r&&e.isEmpty&&st();let u=r?0:mt(t,s),c=rr(u),a=0;try{for(;r?rt():a<u;a++)
c[a]=e.read(void 0)}catch(f){throw In(f,s,a)}return c},isOpen:r,isEmpty:r||t===0||e.isEmpty===!0}}var yr={read:ft,readMany:lr},wr={read:xn,readMany:dr},br={read:ut},Er={read:Je},Sr={read:vn,readMany:pr,
readWhole:$n,takesBlankLine:!0};function xr(n){let t={parse:n};return{read:e=>Fn(t,"value",e),readWhole:()=>(me(),Fn(t,"value"))}}var vr=Object.freeze(Object.defineProperty({__proto__:null,array:mr,bigint:br,
boolean:Er,custom:xr,int:yr,number:wr,record:gr,string:Sr,tuple:hr},Symbol.toStringTag,{value:"Module"}));exports.$ask=xt;exports.$input=bt;exports.$inputln=Et;exports.$lines=$t;exports.$parse=It;exports.
$read=Nt;exports.$readParse=vt;exports.$scan=Tt;exports.$scanline=kt;exports.$tryInput=St;exports.InputError=g;exports.attempt=Bt;exports.configure=Zt;exports.flush=x;exports.input=ze;exports.inputln=
Pe;exports.isEof=be;exports.p=vr;exports.parse=Ze;exports.print=ue;exports.println=ce;exports.read=Ye;exports.readBigInt=We;exports.readInt=Re;exports.readNumber=je;exports.readParse=Xe;exports.readWord=
Ue;exports.withInput=Se;
