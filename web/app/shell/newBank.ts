import { asApiError, send } from "../api/client";
import type { FoodBank } from "../api/records";
import { freeId } from "./ids";

/** Adds the food bank of one form, however often that is sent. */
export function bankAdder(): (name: string, banks: { id: string }[]) => Promise<FoodBank> {
  let unanswered: string | undefined;
  return async function add(name, banks): Promise<FoodBank> {
    const id = unanswered ?? freeId(name, banks);
    try {
      return await send<FoodBank>("POST", "/api/banks", { id, name });
    } catch (failure) {
      const { status, code } = asApiError(failure);
      if (status === 0 || status >= 500) unanswered = id;
      if (code !== "ALREADY_EXISTS") throw failure;
      // If it is not this form's own, a deleted food bank had the id, and no list shows that.
      return unanswered ? send("PUT", `/api/banks/${id}`, { name }) : add(name, [...banks, { id }]);
    }
  };
}
