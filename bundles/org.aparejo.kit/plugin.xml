<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.commands">
    <command id="plugins" order="910" class="org.aparejo.kit.PluginsCommand"/>
    <command id="install" order="920" class="org.aparejo.kit.InstallCommand"/>
    <command id="new-plugin" order="930" class="org.aparejo.kit.NewPluginCommand"/>
  </extension>
</plugin>
