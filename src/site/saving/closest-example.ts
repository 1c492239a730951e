// Finds the example that an edit belongs with, once the one that it was made on has changed.

interface Likeness {
  original: string;
  section: string;
}

const SAME_SECTION_WEIGHT = 0.3;

const wordsOf = (source: string) => new Set(source.match(/\w+/g));

/** The example with most words in common; standing under the same heading counts too. */
export function closestExample<Example extends Likeness>(edit: Likeness, examples: Example[]): Example | undefined {
  const words = wordsOf(edit.original);
  const score = ({ original, section }: Likeness) => {
    const others = wordsOf(original);
    const common = [...others].filter((word) => words.has(word)).length;
    return common / (words.size + others.size - common || 1) + (section === edit.section ? SAME_SECTION_WEIGHT : 0);
  };
  return examples.map((example) => ({ example, score: score(example) })).sort((a, b) => b.score - a.score)[0]?.example;
}
