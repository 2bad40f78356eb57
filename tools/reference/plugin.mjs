// A TypeDoc plugin that puts each export under its topic, and keeps `vk` from crowding out the rest in a search.
import { CommentTag, Converter } from 'typedoc';
import { topicOf, topics } from './topics.mjs';

const MANUAL = 'Manual';
/** An ordinary page has 1. */
const RELEVANCE_OF_VK = 0.2;

function putUnderTopic(reflection, context) {
  const [declaration] = context.getSymbolFromReflection(reflection).declarations;
  const topic = topicOf(declaration.getSourceFile().fileName);
  if (!topic) {
    context.logger.error(`${reflection.name} has no topic. Add its file to tools/reference/topics.mjs.`);
    return;
  }
  // A function's comment is on its signature. An export with no comment fails TypeDoc's own validation.
  const comment = reflection.comment ?? reflection.signatures?.[0].comment;
  comment?.blockTags.push(new CommentTag('@category', [{ kind: 'text', text: topic }]));
}

function lowerRelevance(reflection) {
  for (const child of reflection.children ?? []) {
    child.relevanceBoost = RELEVANCE_OF_VK;
    lowerRelevance(child);
  }
}

export function load(app) {
  app.on('bootstrapEnd', () => app.options.setValue('categoryOrder', [MANUAL, ...Object.keys(topics)]));
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => {
    const { project } = context;
    for (const reflection of project.children) putUnderTopic(reflection, context);
    for (const page of project.documents) page.frontmatter.category = MANUAL;
    lowerRelevance(project.getChildByName('vk'));
  });
}
