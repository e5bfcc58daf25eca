inline int three() { return summ; }
