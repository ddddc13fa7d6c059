/** A call that has not returned. Frames never change, so keeping the top one keeps the whole stack. */
export interface Frame {
  readonly target: number;
  readonly returnAddress: number;
  readonly caller: Frame | undefined;
  /** How many calls of this subroutine are active, this one included. */
  readonly recursion: number;
}

/**
 * The calls that are active. A call is a jump that leaves the next address in the link register, whether by one
 * instruction or by hand. Subroutines are told apart by address, as two labels may share one.
 */
export class CallStack {
  top: Frame | undefined = undefined;
  /** The most calls of one subroutine that were active at once, counting only calls that returned. */
  deepestRecursion = 0;
  private readonly activeCalls = new Map<number, number>();

  /** `link` is the number of the link register. */
  constructor(readonly link: number) {}

  enter(target: number, returnAddress: number): void {
    const recursion = (this.activeCalls.get(target) ?? 0) + 1;
    this.push({ target, returnAddress, caller: this.top, recursion });
  }

  /** After an instruction that went on to `pc`, where without a jump it would have gone to `next`. */
  follow(next: number, pc: number, linkValue: number): void {
    const { top } = this;
    if (pc !== next && linkValue === next) this.enter(pc, next);
    else if (pc === top?.returnAddress) {
      this.deepestRecursion = Math.max(this.deepestRecursion, top.recursion);
      this.pop(top);
    }
  }

  /** Returns a way to take back the next instruction's call or return. */
  backUp(): () => void {
    const { top, deepestRecursion } = this;
    return () => {
      if (this.top && this.top.caller === top) this.pop(this.top);
      else if (top) this.push(top);
      this.deepestRecursion = deepestRecursion;
    };
  }

  private push(frame: Frame): void {
    this.top = frame;
    this.activeCalls.set(frame.target, frame.recursion);
  }

  private pop({ caller, target, recursion }: Frame): void {
    this.top = caller;
    this.activeCalls.set(target, recursion - 1);
  }
}
