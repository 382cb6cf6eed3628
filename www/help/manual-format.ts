// The manual as the build packs it, and its addresses. The build and the page both read this.

export interface ManualPage {
  /** Its file in docs/, without the ending. */
  name: string;
  title: string;
  /** `subject` is the name in code type in the heading, such as an analysis's. */
  sections: { anchor: string; subject?: string | undefined }[];
  html: string;
}

export interface ManualPlace {
  page: string;
  section?: string | undefined;
}

export const manualAddress = ({ page, section }: ManualPlace) => `#manual/${page}${section ? `/${section}` : ''}`;

export function manualPlace(address: string): ManualPlace | undefined {
  const [mark, page = 'guide', section] = address.split('/');
  return mark === '#manual' ? { page, section } : undefined;
}

/** The section whose heading names an analysis. */
export function placeOfAnalysis(pages: readonly ManualPage[], analysis: string): ManualPlace | undefined {
  return pages.flatMap(({ name, sections }) =>
    sections.filter(({ subject }) => subject === analysis).map(({ anchor }) => ({ page: name, section: anchor })),
  )[0];
}
