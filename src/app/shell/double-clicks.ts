// The second click of a double click lands on whatever the first has brought up: the next Revert, or the button that confirms.

const elementOf = ({ target }: Event): Element | undefined => (target instanceof Element ? target : undefined);

/** A button that is meant to be pressed again and again, such as Undo, says so with `data-repeats`. */
const actsOnce = (element: Element | undefined): boolean => Boolean(element?.closest('button:not([data-repeats])'));

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** A double click, or an Enter that is held down, presses one button once. */
export function ignoreRepeatedPresses(): void {
  let firstDialog: Element | null | undefined;
  addEventListener(
    'click',
    (event) => {
      const element = elementOf(event);
      if (event.detail === 1) firstDialog = element?.closest('dialog');
      else if (event.detail > 1 && (actsOnce(element) || element?.closest('dialog') !== firstDialog)) swallow(event);
    },
    { capture: true },
  );
  addEventListener('keydown', (event) => event.repeat && event.key === 'Enter' && actsOnce(elementOf(event)) && swallow(event), {
    capture: true,
  });
}
