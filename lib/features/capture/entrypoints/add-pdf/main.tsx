import { mount } from "../../../../ui/mount";
import { t } from "../../../../platform/strings";
import { AddPdfPage } from "../../views/pdf/add-pdf-page";

const { url, warning } = Object.fromEntries(new URLSearchParams(location.search));
mount(<AddPdfPage url={url} warning={warning} />, t("pdfAddOne"));
