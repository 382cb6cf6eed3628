import type { Page } from 'puppeteer-core';

/** Text over text, text off the page, a headline broken within its digits, and sideways scrolling. */
export function layoutFaults(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    // A chart follows a change of width one frame later.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);

    type Box = Record<'left' | 'right' | 'top' | 'bottom', number>;
    const common = (a: Box, b: Box): Box => ({
      left: Math.max(a.left, b.left),
      right: Math.min(a.right, b.right),
      top: Math.max(a.top, b.top),
      bottom: Math.min(a.bottom, b.bottom),
    });
    const hasArea = ({ left, right, top, bottom }: Box) => right - left > 1 && bottom - top > 1;

    const windows = new Map<Element, Box>();
    /** The part of the page in which an element's content can be seen. */
    function windowOf(element: Element | null): Box {
      if (!element) return { left: -Infinity, right: Infinity, top: -Infinity, bottom: Infinity };
      let box = windows.get(element);
      if (box) return box;
      const { overflow, clipPath } = getComputedStyle(element);
      box = windowOf(element.parentElement);
      if (clipPath === 'inset(50%)') box = { left: 0, right: 0, top: 0, bottom: 0 };
      else if (overflow !== 'visible') box = common(box, element.getBoundingClientRect());
      windows.set(element, box);
      return box;
    }

    const faults: string[] = [];
    const { scrollWidth, clientWidth } = document.documentElement;
    if (scrollWidth > clientWidth) faults.push(`${scrollWidth} px wide in ${clientWidth} px`);

    const lines: { node: Node; text: string; box: Box }[] = [];
    const range = document.createRange();
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const parent = node.parentElement!;
      const text = node.textContent!.trim().slice(0, 40);
      if (!text || !parent.checkVisibility({ visibilityProperty: true })) continue;
      range.selectNodeContents(node);
      for (const { left, right, top, bottom, height } of range.getClientRects()) {
        // A line's box is taller than its letters, and may touch the next one's.
        const box = common({ left, right, top: top + height / 5, bottom: bottom - height / 5 }, windowOf(parent));
        if (hasArea(box)) lines.push({ node, text, box });
      }
      if (!parent.matches('.tile-value')) continue;
      for (const { index, 0: digits } of node.textContent!.matchAll(/\d[\d.,]*/g)) {
        range.setStart(node, index);
        range.setEnd(node, index + digits.length);
        if (range.getClientRects().length > 1) faults.push(`“${text}” is broken within its digits`);
      }
    }

    lines.sort((a, b) => a.box.top - b.box.top);
    for (const [index, { node, text, box }] of lines.entries()) {
      if (box.left < -1 || box.right > clientWidth + 1) faults.push(`“${text}” is off the page`);
      for (let next = index + 1; next < lines.length && lines[next]!.box.top < box.bottom; next++) {
        const other = lines[next]!;
        if (other.node !== node && hasArea(common(box, other.box))) faults.push(`“${text}” lies over “${other.text}”`);
      }
    }
    return faults;
  });
}
