import type { Plugin } from 'vite';

/**
 * Plot reaches its maps, legends, curves, bins and colour schemes through tables and options, so no bundler can tell
 * that they go unused. The two default schemes stay, since a chart without data falls back on them.
 */
const CUTS: readonly (readonly [RegExp, string])[] = [
  [
    /^function namedProjection\(projection\) \{$.*?^\}$/ms,
    'function namedProjection() { throw new Error("Maps are left out."); }',
  ],
  [
    /^function createProjection\($.*?^\}$/ms,
    'function createProjection({projection}) { if (projection != null) throw new Error("Maps are left out."); }',
  ],
  [/return geoPath\(this\.projection \?\? xyProjection\(scales\)\);/, 'throw new Error("Maps are left out.");'],
  [/for \(const object of channel\.value\) geoStream\(object, sink\);/, 'throw new Error("Maps are left out.");'],
  [
    /^function maybeDenseInterval\(.*?^\}$/ms,
    'function maybeDenseInterval(bin, k, options = {}) { if (options?.interval == null) return options; throw new Error("Bins are left out."); }',
  ],
  [/(?<=return maybeDenseInterval\()bin[XY]/g, 'null'],
  [/= requireIntervalTree\(\);/, '= /*@__PURE__*/requireIntervalTree();'],
  [/^const implNames = .*$/m, 'const implNames = {};'],
  [
    /^const curves = new Map\(\[$.*?^\]\);$/ms,
    'const curves = new Map([["linear", curveLinear], ["monotone-x", curveMonotoneX], ["step", curveStep], ["step-after", curveStepAfter], ["step-before", curveStepBefore]]);',
  ],
  [/^const legendRegistry = new Map\(\[$.*?^\]\);$/ms, 'const legendRegistry = new Map();'],
  [
    /^const categoricalSchemes = new Map\(\[$.*?^\]\);$/ms,
    'const categoricalSchemes = new Map([["observable10", schemeObservable10]]);',
  ],
  [
    /^const ordinalSchemes = new Map\(\[$.*?^\]\);$/ms,
    'const ordinalSchemes = new Map([...categoricalSchemes, ["turbo", schemei(interpolateTurbo)]]);',
  ],
  [
    /^const quantitativeSchemes = new Map\(\[$.*?^\]\);$/ms,
    'const quantitativeSchemes = new Map([["turbo", interpolateTurbo]]);',
  ],
];

/** D3 builds its colour schemes, curves and the like as it loads, by calls that a bundler takes for side effects. */
const withPureCalls = (code: string, id: string) =>
  id.includes('chromatic')
    ? code.replace(/^(var [\w$]+ = )((?!function)[\w$ ]+\(.*?);$/gms, '$1/*@__PURE__*/(() => $2)();')
    : code.replace(/^((?:var|const) [\w$]+ = )(?=\(function |(?!function)[\w$]+\()/gm, '$1/*@__PURE__*/');

/** Leaves the unused parts of Observable Plot out of the script. The build stops if a new version has moved them. */
export const trimPlot = (): Plugin => ({
  name: 'trim-plot',
  transform: {
    filter: { id: /@observablehq\/plot\/dist\/plot\.js$|\/d3-(array|interpolate|scale-chromatic|shape)\.mjs$/ },
    handler: (code, id) =>
      id.endsWith('/plot.js')
        ? CUTS.reduce((rest, [part, stub]) => {
            if (rest.search(part) < 0) throw new Error(`Plot no longer has ${part.source}.`);
            return rest.replace(part, stub);
          }, code)
        : withPureCalls(code, id),
  },
});
