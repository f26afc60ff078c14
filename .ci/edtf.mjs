// Compares crmpath with the edtf package on seeded EDTF of levels 0 to 2: node edtf.mjs CRMPATH [COUNT]. See .ci/edtf.
import { execFileSync } from 'node:child_process'
import edtf from 'edtf'

let seed = 1
const between = (least, most) => least + ((seed = (seed * 48271) % 2147483647) % (most - least + 1))
const pick = (...choices) => choices[between(0, choices.length - 1)]
const padded = (number, width) => String(number).padStart(width, '0')

const year = () => pick('', '', '', '-') + padded(pick(between(1, 999), between(1000, 2199), between(1800, 2030)), 4)
const parts = () => [year(), padded(between(1, 12), 2), padded(between(1, 28), 2)].slice(0, between(1, 3))
const plain = () => parts().join('-')
const mark = () => pick('?', '~', '%')
const qualified = () => plain() + mark()
// A mark before a minus sign is left out: crmpath reads "?-1900" as a range without a beginning.
const partlyQualified = () => parts().map(part => pick(part, part + mark(), part.startsWith('-') ? part : mark() + part)).join('-')
const unspecified = () => {
  const [first, ...rest] = parts()
  const masked = first.slice(-4, -3) + [...first.slice(-3)].map(digit => pick(digit, 'X')).join('')
  return [masked, ...rest.map(part => pick(part, 'XX'))].join('-')
}
const time = () => `${year()}-${padded(between(1, 12), 2)}-${padded(between(1, 28), 2)}T` +
  [23, 59, 59].map(most => padded(between(0, most), 2)).join(':') + pick('Z', '+01:00', '-04', '+05:30')
const end = () => pick(plain, plain, qualified, partlyQualified, unspecified)()
const members = () => Array.from({ length: between(1, 4) }, plain).sort((a, b) => edtf(a).min - edtf(b).min).join(',')

// The package takes seasons for quarters, gives a third of a year five months, ignores significant digits, ends 1670..1672
// in 1670, and loses the minus of a quarter or of -0XXX. So those forms are left to the examples in docs/dates.md.
const forms = [
  plain, qualified, partlyQualified, unspecified, time,
  () => `${end()}/${end()}`, () => `${end()}/${end()}`, () => `${plain()}/${pick('..', '')}`, () => `${pick('..', '')}/${plain()}`,
  () => `${year().slice(-4)}-${pick(33, 34, 35, 36, 39, 40, 41)}`,
  () => `Y${pick('', '-')}${between(10000, 270000)}`, () => `Y${pick('', '-')}${between(1, 27)}E4`,
  () => `[${members()}]`, () => `{${members()}}`, () => `[..${members()}]`, () => `{${members()}..}`,
]

const second = milliseconds => Number.isFinite(milliseconds) ? Math.floor(milliseconds / 1000) : null
const cases = []
while (cases.length < Number(process.argv[3] ?? 20000)) {
  try {
    const text = pick(...forms)()
    const parsed = edtf(text)
    // The package ends a set with its last member, which may lie inside an earlier one.
    const last = parsed.type === 'Set' || parsed.type === 'List' ? Math.max(parsed.max, ...parsed.values.map(member => member.max)) : parsed.max
    cases.push({ text, bounds: [second(parsed.min), second(last)] })
  } catch {
    // It is no valid EDTF, as an interval that ends before it begins is not.
  }
}

const triples = execFileSync(process.argv[2],
  ['map', '--model=period', '--base=urn:x:', '--date-style=iso', '--on-error=skip', '--format=ntriples', '-'],
  { input: cases.map(({ text }, id) => JSON.stringify({ id, timespan: text })).join('\n'), maxBuffer: 1 << 28, stdio: 'pipe' }).toString()
const found = cases.map(() => [null, null])
for (const [, id, side, sign, digits, rest] of triples.matchAll(/^<urn:x:period\/(\d+)\/\S+ \S+P82([ab])\S+ "(-?)(\d+)([^"]+)"/gm)) {
  found[id][side === 'a' ? 0 : 1] = second(Date.parse((sign && Number(digits) ? '-' : '+') + padded(digits, 6) + rest))
}

const different = cases.map((each, id) => ({ ...each, found: found[id] })).filter(each => String(each.bounds) !== String(each.found))
const shown = bounds => bounds.map(bound => bound === null ? '..' : new Date(bound * 1000).toISOString()).join(' to ')
different.slice(0, 25).forEach(each => console.log(`${each.text}: edtf gives ${shown(each.bounds)}, crmpath ${shown(each.found)}`))
console.log(`crmpath and edtf agree on ${cases.length - different.length} of ${cases.length} dates.`)
process.exit(different.length === 0 ? 0 : 1)
