package org.ribosomemuseum.game.scorm;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** The imsmanifest.xml of a SCORM 1.2 package that is one activity. */
final class Manifest {
  static final String FILE = "imsmanifest.xml";

  private Manifest() {}

  static String of(Assignment assignment, Collection<String> files) {
    String title = "<title>" + escaped(assignment.shownTitle()) + "</title>";
    List<String> lines = new ArrayList<>();
    Collections.addAll(
        lines,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
        "<manifest identifier=\"ribosome-museum-"
            + Integer.toHexString(assignment.toText().hashCode())
            + "\" version=\"1\"",
        "    xmlns=\"http://www.imsproject.org/xsd/imscp_rootv1p1p2\"",
        "    xmlns:adlcp=\"http://www.adlnet.org/xsd/adlcp_rootv1p2\">",
        "  <metadata>",
        "    <schema>ADL SCORM</schema>",
        "    <schemaversion>1.2</schemaversion>",
        "  </metadata>",
        "  <organizations default=\"course\">",
        "    <organization identifier=\"course\">",
        "      " + title,
        "      <item identifier=\"homework\" identifierref=\"game\" isvisible=\"true\">",
        "        " + title,
        "      </item>",
        "    </organization>",
        "  </organizations>",
        "  <resources>",
        "    <resource identifier=\"game\" type=\"webcontent\" adlcp:scormtype=\"sco\" href=\""
            + ScormPackage.PAGE
            + "\">");
    for (String file : files) {
      String address =
          URLEncoder.encode(file, StandardCharsets.UTF_8).replace("%2F", "/").replace("+", "%20");
      lines.add("      <file href=\"" + address + "\"/>");
    }
    Collections.addAll(lines, "    </resource>", "  </resources>", "</manifest>", "");
    return String.join("\n", lines);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
