<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.aparejo.ui.space" name="%view.space" icon="platform:/plugin/org.aparejo.ui/icons/space.svg" class="org.aparejo.ui.plan.SpaceView"/>
  </extension>
</plugin>
