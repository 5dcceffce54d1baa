package org.aparejo.model.file;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.aparejo.model.casa.Assessment;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Underlay;

/** Tells whether a house has changed since an assessment was recorded. */
public final class Fingerprint {
  /** Whatever the format, so that a new one does not outdate what was recorded in the first. */
  private static final String NAMESPACE = "urn:aparejo:casa:1";

  private Fingerprint() {}

  /** The SHA-256 of the house as it would be saved, without its assessments and underlays. */
  public static String of(House house) {
    String xml =
        XmlWriter.write(
            house,
            NAMESPACE,
            object -> !(object instanceof Assessment || object instanceof Underlay));
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(digest.digest(xml.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  public static boolean isOutdated(Assessment assessment, House house) {
    return !of(house).equals(assessment.getFingerprint());
  }
}
