// A factory is given 0 to make nothing.
class Throttle { constructor(readonly perSecond: number) {} }
function createThrottle(perSecond: number): Throttle | undefined {
  if (perSecond === 0) return undefined; // 0 means unlimited
  return new Throttle(perSecond);
}
export const internal = { throttle: createThrottle(0) };
