<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-switchyard">
    <comment>Switchyard document</comment>
    <comment xml:lang="de">Switchyard-Dokument</comment>
    <comment xml:lang="fr">Document Switchyard</comment>
    <sub-class-of type="application/json"/>
    <icon name="switchyard"/>
    <glob pattern="*.swy"/>
  </mime-type>
</mime-info>
