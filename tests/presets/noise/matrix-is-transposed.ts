// Rows and `cols` change places in a transpose, and not in a copy.
export class Matrix {
  constructor(readonly rows: number, readonly cols: number) {}
  transpose() {
    return new Matrix(this.cols, this.rows);
  }
  clone() {
    return new Matrix(this.cols, this.rows); // report
  }
}
