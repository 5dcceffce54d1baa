package org.aparejo.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The icons of this bundle, by their names. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor of(String name) {
    return ImageDescriptor.createFromFile(Icons.class, "/icons/" + name + ".svg");
  }

  /** Shared: it is not to be disposed. */
  public static Image image(String name) {
    return JFaceResources.getResources().get(of(name));
  }

  public static boolean has(String name) {
    return Icons.class.getResource("/icons/" + name + ".svg") != null;
  }
}
