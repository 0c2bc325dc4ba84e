import type { BackendWasm } from "@tensorflow/tfjs-backend-wasm";
import {
  backend,
  engine,
  Identity,
  registerKernel,
  type Tensor,
  type TensorInfo,
  tensor1d,
  unregisterKernel,
} from "@tensorflow/tfjs-core";

/** Numbers in a back end's own memory, so that making a tensor of them copies nothing. */
export interface Column {
  /** Valid until the back end next allocates. */
  cells(): Float32Array;
  /** Disposing of the tensor leaves the column. */
  tensor(): Tensor;
  free(): void;
}

export interface Memory {
  column(rows: number): Column;
  /** A tensor's numbers, in place. Valid until the back end next allocates. */
  view(tensor: Tensor): Float32Array;
}

export const CPU_MEMORY: Memory = {
  column(rows) {
    const cells = new Float32Array(rows);
    return { cells: () => cells, tensor: () => tensor1d(cells), free: () => undefined };
  },
  view: (tensor) => tensor.dataSync() as Float32Array,
};

/** The WASM back end must be the current one. */
export function wasmMemory(): Memory {
  const wasm = backend() as BackendWasm;
  shareClones();
  return {
    column(rows) {
      const info = wasm.makeOutput([rows], "float32");
      return {
        cells: () => wasm.typedArrayFromHeap(info) as Float32Array,
        tensor() {
          wasm.incRef(info.dataId);
          return engine().makeTensorFromTensorInfo(info, wasm);
        },
        free: () => void wasm.disposeData(info.dataId),
      };
    },
    view: (tensor) => wasm.typedArrayFromHeap(tensor) as Float32Array,
  };
}

/**
 * tfjs clones both operands of every operation for the reverse pass, and on WASM a clone is a copy. Tensors never
 * change, so a clone can share its numbers, as it does on the other back ends.
 */
function shareClones(): void {
  unregisterKernel(Identity, "wasm");
  registerKernel({
    kernelName: Identity,
    backendName: "wasm",
    kernelFunc({ inputs, backend: current }) {
      const { dataId, shape, dtype } = inputs.x as TensorInfo;
      (current as BackendWasm).incRef(dataId);
      return { dataId, shape, dtype };
    },
  });
}
