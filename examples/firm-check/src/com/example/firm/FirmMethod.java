package com.example.firm;

import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.AssessmentMethod;

/** Its checks are the manual's, and those that name it in {@code plugin.xml}. */
public final class FirmMethod implements AssessmentMethod {
  static final Catalog TEXTS = new Catalog(FirmMethod.class);

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Text source() {
    return TEXTS.text("source");
  }
}
