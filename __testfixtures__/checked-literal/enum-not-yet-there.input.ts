const mugs = ["tea"].map((drink) => ({ drink, size: "small" as MugSize })); // left: to-literals

enum MugSize {
  Small = "small",
}

function brew() {
  const first = strength();
  enum Strength {
    Weak = "weak",
  }
  function strength() {
    return ["weak" as Strength]; // left: to-literals
  }
  return first;
}

export const result = [mugs, brew()];
