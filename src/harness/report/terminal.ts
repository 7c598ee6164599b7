import picocolors from 'picocolors';
import { type CaseResult, failsGate, isGreen, type RunReport } from '../result.js';
import type { RunEvent } from '../run/events.js';
import { type Colours, renderAdvice, renderEvidence } from './failure.js';
import { oneLine, visible } from './escape.js';
import { causesLine, COMPARISONS, indent, summaryLine } from './text.js';

export type Screen = Pick<NodeJS.WriteStream, 'write'> & Partial<Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>>;

export function coloursFor(screen: Screen): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const forced = FORCE_COLOR !== undefined && FORCE_COLOR !== '0';
  return picocolors.createColors(!NO_COLOR && (forced || (screen.isTTY === true && TERM !== 'dumb')));
}

export interface TerminalOptions {
  /** The options that the commands it suggests need. */
  readonly arguments?: readonly string[];
  /** Show only progress, for a caller that prints its own line for each case. */
  readonly progressOnly?: boolean;
}

const REDRAW_MS = 80;

/** GitHub's runner obeys these marks in a job's log, even when a story printed them. */
function withoutWorkflowCommands(text: string): string {
  return process.env['GITHUB_ACTIONS'] ? text.replace(/(?<=^\s*:)(?=:)|(?<=##)(?=\[)/gm, '\u200b') : text;
}

/** Prints results in the order of the cases. On a terminal, a live line stands in for those that pass. */
export class TerminalReporter {
  private readonly colours: Colours;
  private readonly live: boolean;
  private readonly waiting = new Map<number, CaseResult>();
  private readonly running = new Set<string>();
  private readonly counts = { total: 0, done: 0, failing: 0, printed: 0 };
  private unwritten = '';
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly screen: Screen,
    private readonly options: TerminalOptions = {},
  ) {
    this.colours = coloursFor(screen);
    this.live = screen.isTTY === true && process.env['TERM'] !== 'dumb';
  }

  readonly onEvent = (event: RunEvent): void => {
    if (event.type === 'run-started') this.counts.total = event.total;
    else if (event.type === 'case-started') this.running.add(event.name);
    else if (event.type === 'warning')
      this.unwritten += `${this.colours.yellow('warning')}: ${visible(event.message)}\n`;
    else this.caseFinished(event.index, event.result);
    this.timer ??= setTimeout(() => this.draw(true), REDRAW_MS).unref();
  };

  /** Writes what is pending and takes the progress line away. */
  readonly clear = (): void => this.draw(false);

  /** Prints a report that was made earlier. */
  replay(report: RunReport): void {
    report.cases.forEach((result, index) => this.caseFinished(index, result));
    this.finish(report);
  }

  finish(report: RunReport): void {
    const causes = causesLine(report);
    const paint = isGreen(report) ? this.colours.green : this.colours.red;
    for (const { name, cause } of report.cases) {
      if (cause) this.unwritten += `${oneLine(name)}: ${this.colours.bold(cause.stage)}. ${visible(cause.summary)}\n`;
    }
    this.unwritten += `${causes ? `${causes}\n` : ''}${paint(this.colours.bold(summaryLine(report)))}\n`;
    this.clear();
  }

  private caseFinished(index: number, result: CaseResult): void {
    const { counts, waiting } = this;
    this.running.delete(result.name);
    counts.done++;
    if (failsGate(result)) counts.failing++;
    if (this.options.progressOnly) return;
    waiting.set(index, result);
    for (let next = waiting.get(counts.printed); next; next = waiting.get(counts.printed)) {
      waiting.delete(counts.printed++);
      this.unwritten += this.render(next);
    }
  }

  private render(result: CaseResult): string {
    const { red, green, yellow, bold, dim } = this.colours;
    const name = oneLine(result.name);
    const notes = (result.notes ?? [])
      .map((note) => `${yellow('warning')}: ${oneLine(`${result.file}: ${note}`)}\n`)
      .join('');
    if (result.verdict === 'not-run') return notes;
    if (result.verdict === 'passed') {
      const remarks = [
        ...(result.comparison === 'sigils' || result.comparison === 'compiles' ? [COMPARISONS[result.comparison]] : []),
        ...(result.rewrapped ? ['wrapping forgiven'] : []),
        ...(result.toolchain === 'inform7' ? ['on inform7'] : []),
      ];
      return this.live
        ? notes
        : `${notes}${green('passed')} ${name}${remarks.length > 0 ? dim(` (${remarks.join(', ')})`) : ''}\n`;
    }
    if (!failsGate(result)) return `${notes}${yellow(result.verdict)} ${name}: ${oneLine(result.message)}\n`;
    const body = `${renderEvidence(result, this.colours)}\n\n${dim(renderAdvice(result, this.options.arguments))}`;
    return `${notes}${bold(red(result.verdict.toUpperCase()))} ${bold(name)}\n${indent(body, '  ')}\n\n`;
  }

  private draw(withProgress: boolean): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { total, done, failing } = this.counts;
    const progress = oneLine(
      `[${done}/${total}]${failing > 0 ? ` ${failing} not passing` : ''}  ${[...this.running].join(', ')}`,
    );
    const line = withProgress ? progress.slice(0, (this.screen.columns || 80) - 1) : '';
    const text = this.live ? `\r\x1b[K${this.unwritten}${line}` : this.unwritten;
    if (text !== '') this.screen.write(withoutWorkflowCommands(text));
    this.unwritten = '';
  }
}
