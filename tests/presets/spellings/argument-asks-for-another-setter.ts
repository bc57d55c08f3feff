// What one setter is given makes another setter necessary.
class ServerBuilder {
  private mode = "plain";
  private isSecure = false;
  private pem?: string;
  secure(isSecure: boolean) {
    this.isSecure = isSecure;
    return this;
  }
  in(mode: string) {
    this.mode = mode;
    return this;
  }
  certificate(pem: string) {
    this.pem = pem;
    return this;
  }
  build() {
    if (this.isSecure && this.pem === undefined) throw new Error("no certificate");
    if (this.mode === "mutual" && !this.pem) throw new Error("no certificate");
    return { mode: this.mode, pem: this.pem };
  }
}

export const secure = () => new ServerBuilder().secure(true).build(); // report: setter is missing
export const mutual = () => new ServerBuilder().in("mutual").build(); // report: setter is missing
export const plain = () => new ServerBuilder().secure(false).build();
export const unknown = (isSecure: boolean) => new ServerBuilder().secure(isSecure).build();
export const whole = () => new ServerBuilder().secure(true).certificate("pem").build();
