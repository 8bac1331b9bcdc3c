import { signal } from '@vitrine/reactivity';
import { suggest } from '../suggest';
import { requireAssignable, type BindingContext } from './context';
import { modelChecks, watchOptions } from './control-values';
import { isUnchanged, readControl, writeControl, type Control, type Conversion } from './controls';
import { createTimer, debounceDelay, DELAY } from './debounce';
import type { Directive, Expression, Handler } from './directive';
import { MODEL_MODIFIERS, requireControl } from './modifiers';

interface Config extends Conversion {
  debounce?: number;
  lazy?: boolean;
  updateOn?: 'input' | 'change' | 'blur';
}

function requireKnown(names: string[], known: string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown)
    throw new Error(`x:model has no "${unknown}". ${suggest(unknown, known) || `Use ${known.join(', ')}.`}`);
}

const resets = new WeakMap<Event, Promise<unknown>>();

/**
 * A form resets its fields after the event: within this task if a script asked, else after the microtasks.
 * All fields wait on one promise, so that each is read before any is written from the model.
 */
function afterReset(event: Event, action: () => void): void {
  if (!resets.has(event)) resets.set(event, new Promise((resolve) => setTimeout(resolve)));
  Promise.resolve().then(action);
  resets.get(event)!.then(action);
}

function connect(
  context: BindingContext,
  path: Expression,
  config: Config,
  onChange: Handler | undefined,
): void {
  const control = context.element as Control;
  const wait = createTimer(context);
  // Bumped to compare the control with a model that may not have changed, or has refused a value.
  const revision = signal(0);
  const recheck = (): number => (revision.value = revision.peek() + 1);
  let shown: unknown;
  let edited = false;
  let composing = false;

  const commit = (event: Event): void => {
    wait();
    edited = false;
    const field = context.reference(path);
    const before = field.get();
    const value = readControl(control, before, config);
    recheck();
    if (isUnchanged(value, before)) return;
    field.set(value);
    if (onChange) context.call(onChange, event, [before, value]);
  };
  const commitLater = (event: Event) => () => context.run(() => commit(event));

  const updateOn = config.updateOn || (config.lazy ? 'change' : 'input');
  const handle = (event: Event): void => {
    const { type } = event;
    if (type.startsWith('composition')) composing = type.endsWith('start');
    if (type === 'blur') composing = false;
    else edited = true;
    if (composing || !edited) return wait();
    const leaving = type === 'blur' || (type === 'change' && updateOn !== 'blur');
    if (leaving || (updateOn === 'input' && !config.debounce)) commit(event);
    else if (updateOn === 'input') wait(commitLater(event), config.debounce);
  };
  for (const type of ['input', 'change', 'blur', 'compositionstart', 'compositionend'])
    context.listen(control, type, handle);

  modelChecks.set(control, recheck);
  context.onRestore(recheck);

  context.afterInsert(() => {
    context.watch(() => {
      void revision.value;
      const model = context.evaluate(path);
      // What the user has typed gives way only to a model that really changed.
      if (composing || (edited && model === shown)) return;
      wait();
      edited = false;
      writeControl(control, (shown = model), config);
    });
    if (control.form)
      context.listen(
        control.form,
        'reset',
        (event) => event.defaultPrevented || afterReset(event, commitLater(event)),
      );
    if (control.options) watchOptions(context, recheck);
  });
}

export const model: Directive = ({ element, argument, modifiers, expression, handler }) => {
  if (argument) return requireKnown([argument], ['config', 'change']);
  requireControl(element.localName, element.getAttribute('type'));
  requireKnown(
    modifiers.filter((modifier) => !DELAY.test(modifier)),
    [...MODEL_MODIFIERS],
  );
  const path = requireAssignable(expression());
  const readConfig = expression(element.getAttribute('x:model:config') || '{}');
  const changeSource = element.getAttribute('x:model:change');
  const onChange = changeSource ? handler(changeSource) : undefined;
  return {
    mount(_, context) {
      const config: Config = {
        trim: modifiers.includes('trim'),
        number: modifiers.includes('number'),
        lazy: modifiers.includes('lazy'),
        debounce: debounceDelay(modifiers),
        updateOn: undefined,
      };
      const given = context.evaluate(readConfig) as Config;
      context.run(() => {
        requireKnown(Object.keys(given), Object.keys(config));
        requireKnown([given.updateOn || 'input'], ['input', 'change', 'blur']);
      });
      connect(context as BindingContext, path, Object.assign(config, given), onChange);
    },
  };
};
