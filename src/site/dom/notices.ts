// Short messages with buttons, in a live region. A new one replaces the last on its topic.
import { h, toDom, type Child } from './markup.ts';

export interface Notice {
  text: Child;
  tone?: 'warning';
  /** Buttons by label. Pressing one also dismisses the notice. */
  actions?: Record<string, () => void>;
}

export class Notices {
  readonly #region: HTMLElement;
  readonly #home?: HTMLElement;
  readonly #shown = new Map<string, HTMLElement>();

  /** `home` takes the focus when the notice that held it goes. */
  constructor(region: HTMLElement, home?: HTMLElement) {
    this.#region = region;
    this.#home = home;
  }

  show(topic: string, { text, tone, actions = {} }: Notice): HTMLElement {
    this.dismiss(topic);
    const button = (label: string, className: string, action?: () => void) => {
      const element = toDom(h('button', { type: 'button', class: className }, h('span', {}, label)));
      element.addEventListener('click', () => {
        this.dismiss(topic);
        action?.();
      });
      return element;
    };
    const notice = toDom(h('div', { class: 'notice', 'data-tone': tone }, h('p', {}, text)));
    for (const [label, action] of Object.entries(actions)) notice.append(button(label, 'button outlined', action));
    notice.append(button('Dismiss', 'button icon-only icon-close'));
    this.#shown.set(topic, notice);
    this.#region.append(notice);
    return notice;
  }

  dismiss(topic: string): void {
    const notice = this.#shown.get(topic);
    if (notice?.contains(document.activeElement)) this.#home?.focus({ preventScroll: true });
    notice?.remove();
    this.#shown.delete(topic);
  }

  showLoadFailure(what: string, retry: () => void): void {
    this.show(what, {
      text: `${what} could not be loaded. Check your connection.`,
      tone: 'warning',
      actions: { Retry: retry, 'Reload the page': () => location.reload() },
    });
  }
}
