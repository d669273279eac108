import { useLayoutEffect, type RefObject } from 'react';

/**
 * Lowers the lists of a form just enough for it to fit its window. Their heights follow `--run-squeeze`
 * from 0, as drawn, to 1, a few rows, so two measurements tell the value that is needed.
 */
export function useSqueeze(body: RefObject<HTMLElement | null>, layout: unknown): void {
  useLayoutEffect(() => {
    const element = body.current;
    const stage = element?.closest('.run-stage');
    if (!element || !stage || !element.querySelector('.run-table')) return;
    const heightAt = (squeeze: number): number => {
      element.style.setProperty('--run-squeeze', String(squeeze));
      return element.scrollHeight;
    };
    const fit = (): void => {
      const drawn = heightAt(0);
      const excess = drawn - element.clientHeight;
      if (excess <= 0) return;
      element.style.minHeight = `${element.clientHeight}px`;
      element.style.alignContent = 'start';
      heightAt(1);
      const least = element.firstElementChild?.getBoundingClientRect().height ?? drawn;
      element.style.minHeight = element.style.alignContent = '';
      heightAt(Math.min((excess + 1) / Math.max(drawn - least, 1), 1));
    };
    const observer = new ResizeObserver(fit);
    observer.observe(stage);
    return () => observer.disconnect();
  }, [body, layout]);
}
