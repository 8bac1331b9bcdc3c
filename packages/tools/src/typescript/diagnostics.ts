import { basename } from 'node:path';
import type * as TS from 'typescript';
import { checkClass, checkTemplate } from '../check/check-widget';
import { findingAt, type Finding } from '../check/finding';
import { positionOf } from '../check/format';
import type { TypedTemplates } from '../check/typed-templates';
import type { Widget } from '../project/find-widgets';
import { toTextSpan } from './places';
import type { Workspace } from './workspace';

const NEVER_READ = [6133, 6138];

/** An editor asks only about scripts, so a mistake in an HTML file is shown where the widget names that file. */
function findInTemplate(typed: TypedTemplates, widget: Widget): Finding[] {
  const { template } = widget;
  return checkTemplate(typed, widget).map((finding) => {
    if (template?.kind !== 'file') return finding;
    const { line, column } = positionOf(template.file.text, finding.span!.start);
    const message = `${basename(template.file.fileName)}:${line}:${column}: ${finding.message}`;
    return { ...finding, ...findingAt(template.option, finding.severity, message) };
  });
}

export function diagnostics(workspace: Workspace): Partial<TS.LanguageService> {
  const { ts, service } = workspace;

  /** A private member that only the template reads is not unused. */
  const withoutUsed = <Each extends TS.Diagnostic>(fileName: string, found: Each[]): Each[] =>
    found.filter(({ code, start }) => {
      const known = NEVER_READ.includes(code) && workspace.typed(fileName);
      return (
        !known ||
        ![...known.typed.translations.values()].some(({ widget, named }) =>
          [...named].some((name) => {
            const declared = ts.getNameOfDeclaration(widget.members.byName.get(name)?.declaration);
            return declared?.getSourceFile().fileName === fileName && declared.getStart() === start;
          }),
        )
      );
    });

  return {
    getSuggestionDiagnostics: (fileName) => withoutUsed(fileName, service.getSuggestionDiagnostics(fileName)),
    getSemanticDiagnostics(fileName) {
      const own = withoutUsed(fileName, service.getSemanticDiagnostics(fileName));
      const known = workspace.typed(fileName);
      if (!known) return own;
      const { typed, widgets } = known;
      const file = typed.project.program.getSourceFile(fileName);
      const findings = widgets.flatMap((widget) => [
        ...checkClass(typed, widget),
        ...findInTemplate(typed, widget),
      ]);
      const ours = findings
        .filter((finding) => finding.file === file)
        .map(({ span, severity, message, code = 0 }) => ({
          file,
          ...toTextSpan(span!),
          category: severity === 'error' ? ts.DiagnosticCategory.Error : ts.DiagnosticCategory.Warning,
          messageText: message,
          code,
          source: 'vitrine',
        }));
      return [...own, ...ts.sortAndDeduplicateDiagnostics(ours)];
    },
  };
}
