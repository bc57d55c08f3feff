// A build collects its complaints, and one of them is about a setter that was never called.
class DeployBuilder {
  private image?: string;
  private region?: string;
  withImage(image: string) {
    this.image = image;
    return this;
  }
  withRegion(region: string) {
    this.region = region;
    return this;
  }
  build() {
    const problems: string[] = [];
    if (!this.image) problems.push("image is required");
    if (!this.region) problems.push("region is required");
    if (problems.length > 0) throw new Error(problems.join(", "));
    return { image: this.image, region: this.region };
  }
}

export const missing = () => new DeployBuilder().withImage("api").build(); // report: withRegion
export const blank = () => new DeployBuilder().withImage("api").withRegion("").build(); // report: always throws
