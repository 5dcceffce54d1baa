package org.aparejo.editing.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.SalvagedHouse;
import org.aparejo.testing.Houses;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path folder;

  private StoredHouse stored(String content) throws IOException {
    return new StoredHouse(Files.writeString(folder.resolve("casa ñ.casa"), content));
  }

  @Test
  void anotherProgramsChangeIsNoticedButNotOurOwnSave() throws Exception {
    StoredHouse stored = stored(Houses.xml(""));
    stored.save(stored.read().loaded().house());
    Files.setLastModifiedTime(stored.file(), java.nio.file.attribute.FileTime.fromMillis(0));
    assertThat(stored.looksChanged()).isFalse();
    stored(Houses.xml("<site/>"));
    assertThat(stored.looksChanged()).isTrue();
    stored.acknowledge();
    Files.delete(stored.file());
    assertThat(stored.looksChanged()).isTrue();
  }

  @Test
  void aFileThatIsReadOnlyInPartIsDrawnAndBackedUpBeforeItIsReplaced() throws Exception {
    String broken =
        Houses.xml(
            Houses.storey(
                "P1",
                Houses.room("").replace("id='N'", "id='S'").replaceFirst("0.12", "NaN"),
                "<wall/>"));
    StoredHouse stored = stored(broken);
    SalvagedHouse salvaged = stored.read();
    House house = salvaged.loaded().house();
    assertThat(salvaged.losses()).hasSize(6);
    assertThat(Draft.of(house, Optional.empty()).storeys().get(0).members().walls())
        .extracting(PlanWall::id)
        .containsExactly("S", "E", "S~1", "W");
    stored.save(house);
    assertThat(folder.resolve("casa ñ.casa.bak")).hasContent(broken);
    assertThat(stored.read().losses()).isEmpty();
  }

  @Test
  void unsavedWorkThatCannotBeReadIsSetAside() throws Exception {
    Recovery recovery = new Recovery(folder);
    Path file = folder.resolve("elsewhere/a.casa");
    recovery.keep(file, Houses.of());
    try (Stream<Path> kept = Files.list(folder)) {
      Files.writeString(
          kept.filter(each -> each.toString().endsWith(".casa")).findFirst().orElseThrow(),
          "from a newer release");
    }
    assertThatThrownBy(() -> recovery.find(file)).hasMessageContaining("unread.casa");
    recovery.discard(file);
    assertThat(folder.resolve("unread.casa")).hasContent("from a newer release");
  }

  @Test
  void aPhotographFromElsewhereIsCopiedWithoutReplacingAnother(@TempDir Path elsewhere)
      throws Exception {
    StoredHouse stored = stored("");
    Path photo = Files.writeString(elsewhere.resolve("a.jpg"), "x");
    assertThat(
            List.of(
                stored.adopt(photo),
                stored.adopt(photo),
                stored.adopt(folder.resolve("fotos/a.jpg"))))
        .containsExactly("fotos/a.jpg", "fotos/a 2.jpg", "fotos/a.jpg");
  }

  @Test
  void unsavedWorkIsFoundAgainUntilItIsDiscarded() throws Exception {
    Path file = folder.resolve("no existe #1.casa");
    House house = Houses.example("corner-lot");
    new Recovery(folder.resolve("r")).keep(file, house);
    Recovery later = new Recovery(folder.resolve("r"));
    assertThat(later.pending()).containsExactly(file);
    assertThat(EcoreUtil.equals(later.find(file).orElseThrow(), house)).isTrue();
    later.discard(file);
    assertThat(later.pending()).isEmpty();
  }
}
