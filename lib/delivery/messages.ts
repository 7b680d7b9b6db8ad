import * as v from "valibot";
import { DestinationSchema } from "../capture/request";
import { fromPage } from "../messages/handler";
import { checkConnection } from "./connection";
import { emptyOutbox, retryOutbox, waitingCount } from "./outbox";
import { refileCapture, undoCapture } from "./undo-refile";

export const deliveryMessages = {
  connection: fromPage(v.object({}), async () => {
    const connection = await checkConnection();
    if (connection.state === "connected") void emptyOutbox();
    return { ...connection, waiting: await waitingCount(1000) };
  }),
  retry: fromPage(v.object({}), retryOutbox),
  undo: fromPage(v.object({ id: v.string(), force: v.boolean() }), ({ id, force }) =>
    undoCapture(id, force),
  ),
  refile: fromPage(v.object({ id: v.string(), to: DestinationSchema }), ({ id, to }) =>
    refileCapture(id, to),
  ),
};
