<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.lessons">
    <folder id="basics" order="100" path="lessons"/>
  </extension>
  <extension point="org.aparejo.core.commands">
    <command id="lessons" order="800" class="org.aparejo.lessons.library.LessonsCommand"/>
  </extension>
</plugin>
