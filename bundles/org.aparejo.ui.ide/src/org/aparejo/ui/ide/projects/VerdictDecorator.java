package org.aparejo.ui.ide.projects;

import org.aparejo.ui.Palette;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;

/** Marks each house in the Project Explorer with its verdict. */
@NonNullByDefault({})
public final class VerdictDecorator extends BaseLabelProvider
    implements ILightweightLabelDecorator {
  static final String ID = "org.aparejo.ui.verdicts";

  @Override
  public void decorate(Object element, IDecoration decoration) {
    // The sign goes first, where a narrow view does not cut it off.
    SavedFindings.verdictOf((IFile) element)
        .ifPresent(
            verdict -> {
              decoration.addPrefix(Palette.sign(verdict) + " ");
              decoration.setForegroundColor(Palette.colour(verdict));
            });
  }
}
