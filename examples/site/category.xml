<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="com.example.firm"><category name="examples"/></bundle>
  <bundle id="com.example.teaching"><category name="examples"/></bundle>
  <category-def name="examples" label="Aparejo examples"/>
</site>
