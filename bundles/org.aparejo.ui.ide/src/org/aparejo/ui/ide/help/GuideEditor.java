package org.aparejo.ui.ide.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.aparejo.base.files.UserFiles;
import org.aparejo.core.loader.Dropins;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.ViewerEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;

/** The pages under {@code docs} in the installation. It needs neither a network nor a browser. */
@NonNullByDefault({})
public final class GuideEditor extends ViewerEditor {
  private final Deque<Path> visited = new ArrayDeque<>();
  private Composite body;
  private Button back;
  private Optional<GuidePage> page = Optional.empty();

  /** At the user guide in the workbench's language. */
  public static void open(IWorkbenchPage page) {
    open(page, Dropins.installation().resolve("docs").resolve(Texts.of("guide.file")));
  }

  public static void open(IWorkbenchPage page, Path file) {
    open(page, "org.aparejo.ui.guide", new Input<>(Texts.of("guide.title"), file));
  }

  @Override
  public void createPartControl(Composite parent) {
    body = parent;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    back =
        Widgets.button(
            parent,
            Texts.of("lessons.back"),
            () -> {
              visited.pop();
              show(visited.pop());
            });
    GridDataFactory.swtDefaults().applyTo(back);
    show((Path) ((Input<?>) getEditorInput()).subject());
  }

  @Override
  public void setFocus() {
    page.ifPresent(each -> each.control().setFocus());
  }

  private void follow(String link) {
    String[] parts = link.split("#", 2);
    if (link.matches("https?://.*")) {
      Program.launch(link);
      return;
    }
    Path file =
        parts[0].isEmpty() ? visited.peek() : visited.peek().resolveSibling(parts[0]).normalize();
    if (file.toString().endsWith(".md")) {
      show(file);
      page.filter(any -> parts.length > 1).ifPresent(each -> each.reveal(parts[1]));
    } else {
      Program.launch(file.toString());
    }
  }

  private void show(Path file) {
    try {
      String markdown = Files.readString(file);
      page.ifPresent(each -> each.control().dispose());
      page =
          Optional.of(
              new GuidePage(
                  body,
                  markdown,
                  file.getParent(),
                  link -> body.getDisplay().asyncExec(() -> follow(link))));
      visited.push(file);
      body.layout();
    } catch (IOException e) {
      Texts.complain("open.failed", UserFiles.unreadable(e));
    }
    Widgets.show(back, visited.size() > 1);
  }
}
