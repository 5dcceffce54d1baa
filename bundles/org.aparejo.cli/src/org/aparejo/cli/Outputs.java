package org.aparejo.cli;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Option;
import org.aparejo.editing.Records;
import org.aparejo.model.casa.House;

/** The file that {@code -o} names. No command writes over a file that it reads. */
final class Outputs {
  private static final List<Option> INPUT_OPTIONS =
      List.of(CostCommand.PRICES, ReportCommand.LOGO, LabCommand.HOUSE);

  private Outputs() {}

  /** It must end in one of the extensions, and be in a folder that exists. */
  static Path of(Invocation invocation, List<String> extensions)
      throws BadInputException, WriteFailure {
    Path file = orInPlace(invocation, extensions);
    for (String operand : invocation.operands()) {
      spare(invocation, List.of(HouseFiles.path(operand)));
    }
    return file;
  }

  /** The same, for a command that may save its operand in place. */
  static Path orInPlace(Invocation invocation, List<String> extensions)
      throws BadInputException, WriteFailure {
    String name = HouseFiles.required(invocation, HouseFiles.OUTPUT);
    if (extensions.stream()
        .noneMatch(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
      throw Shell.misuse("usage.extension", name, Text.list(extensions));
    }
    Path file = HouseFiles.path(name);
    if (!Files.isDirectory(file.toAbsolutePath().getParent())) {
      throw new WriteFailure(file, new NoSuchFileException(name));
    }
    for (Option option : INPUT_OPTIONS) {
      for (String value : invocation.values(option)) {
        spare(invocation, List.of(HouseFiles.path(value)));
      }
    }
    return file;
  }

  /** Refuses an output that is one of the files that a house names. */
  static void spareFilesOf(Invocation invocation, House house, Path houseFile)
      throws BadInputException {
    if (invocation.has(HouseFiles.OUTPUT)) {
      spare(invocation, Records.files(house, houseFile.toAbsolutePath().getParent()));
    }
  }

  private static void spare(Invocation invocation, List<Path> inputs) throws BadInputException {
    String name = HouseFiles.required(invocation, HouseFiles.OUTPUT);
    Path output = HouseFiles.path(name);
    if (inputs.stream().anyMatch(input -> UserFiles.areSame(input, output))) {
      throw Shell.misuse("output.isInput", name);
    }
  }
}
