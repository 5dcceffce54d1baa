package org.aparejo.ui.retrofit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The wizard's window. Its buttons say what they do, and one accepts the readings and applies. */
@NonNullByDefault({})
final class OptimiseDialog extends WizardDialog {
  private final AdvicePage advice;

  OptimiseDialog(Shell parent, IWizard wizard, AdvicePage advice) {
    super(parent, wizard);
    this.advice = advice;
    advice.onAccept(this::finishPressed);
    setHelpAvailable(false);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.NEXT_ID).setText(Texts.of("search"));
    // Room for the longer of its two texts.
    getButton(IDialogConstants.FINISH_ID).setText(Texts.of("applyOnly"));
    setButtonLayoutData(getButton(IDialogConstants.FINISH_ID));
  }

  @Override
  public void updateButtons() {
    super.updateButtons();
    getButton(IDialogConstants.FINISH_ID)
        .setText(Texts.of(advice.awaitsReadings() ? "applyOnly" : "apply"));
  }
}
