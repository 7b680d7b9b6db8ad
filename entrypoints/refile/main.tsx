import { mount } from "../../lib/ui/mount";
import { RefilePage } from "../../lib/capture/views/refile-page";
import { t } from "../../lib/ui/strings";

mount(<RefilePage ids={location.hash.slice(1).split(",")} />, t("refile"));
