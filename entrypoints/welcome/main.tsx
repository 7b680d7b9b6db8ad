import { mount } from "../../lib/ui/mount";
import { WelcomePage } from "../../lib/capture/views/welcome-page";
import { t } from "../../lib/ui/strings";

mount(<WelcomePage />, t("welcome"));
