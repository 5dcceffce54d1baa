<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-aparejo-casa">
    <comment>Aparejo house</comment>
    <comment xml:lang="es">Casa de Aparejo</comment>
    <sub-class-of type="application/xml"/>
    <icon name="aparejo"/>
    <glob pattern="*.casa"/>
  </mime-type>
</mime-info>
