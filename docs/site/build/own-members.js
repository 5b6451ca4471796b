// A TypeDoc plugin. It is JavaScript because TypeDoc loads it with no compiler.
import { Converter, DeclarationReflection } from "typedoc";

/**
 * Documents each member only where it is declared. Otherwise every `Bound` interface repeats all those it extends.
 * @param {import("typedoc").Application} app
 * @returns {void}
 */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const members = Object.values(project.reflections).filter((member) => member instanceof DeclarationReflection);
    for (const member of members) {
      const owner = member.inheritedFrom?.name.split(".")[0];
      // A base that is not exported has no entry of its own, so its members stay.
      if (members.some(({ name }) => name === owner)) project.removeReflection(member);
    }
  });
}
