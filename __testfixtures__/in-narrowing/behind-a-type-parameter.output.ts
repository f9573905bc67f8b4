class Parcel {
  weight = 2;
}
class Pallet extends Parcel {
  get stackHeight(): number {
    return 4;
  }
}

function heightOf<T extends Parcel>(parcel: T): unknown {
  return parcel.hasOwnProperty("stackHeight") ? (parcel as any).stackHeight : 0; // left: inherited-key, missing-member
}

export const result = [heightOf(new Parcel()), heightOf(new Pallet())];
