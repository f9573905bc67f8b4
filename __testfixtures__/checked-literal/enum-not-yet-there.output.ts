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

function steep(minutes: number) {
  switch (minutes) {
    case 0:
      enum Leaf {
        Dry = "dry",
      }
      return Leaf.Dry;
    default:
      return { leaf: "dry" as Leaf }.leaf; // left: changes-export
  }
}

export const result = [mugs, brew(), steep(1)];
