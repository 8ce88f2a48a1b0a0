// HiGHS on the model of `agvshop lp`. It prints each better schedule and bound.
import { execFileSync } from "node:child_process";
import loadHighs from "highs";
import { answer, secondsLeft, sequenceOf, shop, text } from "./protocol.js";

const data = execFileSync(process.env.AGVSHOP, ["lp", "-"], { input: text, encoding: "utf8", maxBuffer: Infinity });
const highs = await loadHighs();
const { callbackType, modelStatus } = highs.constants;
const model = highs.createModel({ format: "lp", data });

// The model takes no questions while it runs, so the columns are looked up first.
const columns = shop.times.map((_, part) => shop.times.map((_, position) => model.getColByName(`x_${part + 1}_${position + 1}`)));
const read = (values) => sequenceOf((part, position) => values[columns[part - 1][position - 1]] > 0.5);

let bound = 0;
model.options.set({ time_limit: secondsLeft(), mip_rel_gap: 0, log_to_console: false });
const result = model.run({
  [callbackType.mipImprovingSolution]: ({ data }) => answer({ sequence: read(data.mip_solution) }),
  [callbackType.mipInterrupt]: ({ data }) => {
    if (data.mip_dual_bound < bound + 1) return;
    bound = data.mip_dual_bound;
    answer({ lower_bound: bound, nodes: Number(data.mip_node_count) });
  },
});
const optimal = result.modelStatus === modelStatus.optimal;
const sequence = Number.isFinite(model.getObjectiveValue()) ? read(model.getSolution().colValue) : null;
answer({ sequence, optimal, lower_bound: model.info.get("mip_dual_bound"), nodes: Number(model.info.get("mip_node_count")) });
