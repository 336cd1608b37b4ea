<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.ledscript.ui.script" name="Ledscript File" file-extensions="led"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ledscript.ui.editor" name="Ledscript Editor" icon="icons/script.png" default="true"
        class="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.ledscript.ui.script"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.ledscript.dsl.ui.internal.editor.Highlighting" contentType="org.ledscript.ui.script"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="org.ledscript.dsl.ui.internal.editor.Problems" contentType="org.ledscript.ui.script"/>
    <reconciler class="org.ledscript.dsl.ui.internal.editor.ProposalKeys" contentType="org.ledscript.ui.script"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="org.ledscript.dsl.ui.internal.editor.FoldingUpdater" contentType="org.ledscript.ui.script"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.ledscript.dsl.ui.internal.editor.ContentAssist" contentType="org.ledscript.ui.script"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="org.ledscript.dsl.ui.internal.editor.QuickFixProcessor" contentType="org.ledscript.ui.script"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider class="org.ledscript.dsl.ui.internal.editor.ServerHover" contentType="org.ledscript.ui.script"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="org.ledscript.dsl.ui.internal.editor.AutoEdits" contentType="org.ledscript.ui.script"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <matcher class="org.ledscript.dsl.ui.internal.editor.Brackets" contentType="org.ledscript.ui.script"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.ledscript.ui.declarations" name="Ledscript Declaration"
        class="org.ledscript.dsl.ui.internal.editor.Declarations" targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.ledscript.ui.ruler" targetID="org.ledscript.ui.editor">
      <action id="org.ledscript.ui.rulerClick" actionID="RulerClick" label="Quick Fix" class="org.ledscript.dsl.ui.internal.editor.RulerClick"/>
    </editorContribution>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.ledscript.dsl.ui.internal.editor.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Colours, each named for a type of semantic token -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.ledscript.ui.colours" label="Ledscript"/>
    <colorDefinition id="org.ledscript.ui.colour.keyword" label="Keywords" value="127,0,85" categoryId="org.ledscript.ui.colours"/>
    <colorDefinition id="org.ledscript.ui.colour.comment" label="Comments" value="63,127,95" categoryId="org.ledscript.ui.colours"/>
    <colorDefinition id="org.ledscript.ui.colour.string" label="Strings" value="42,0,255" categoryId="org.ledscript.ui.colours"/>
    <colorDefinition id="org.ledscript.ui.colour.number" label="Numbers" value="160,80,0" categoryId="org.ledscript.ui.colours"/>
    <colorDefinition id="org.ledscript.ui.colour.type" label="Parts and units" value="0,110,130" categoryId="org.ledscript.ui.colours"/>
    <colorDefinition id="org.ledscript.ui.colour.property" label="Properties and registers" value="0,60,170" categoryId="org.ledscript.ui.colours"/>
    <colorDefinition id="org.ledscript.ui.colour.enumMember" label="Options and effects" value="120,60,170" categoryId="org.ledscript.ui.colours"/>
    <colorDefinition id="org.ledscript.ui.colour.function" label="Animations and functions" value="110,85,0" categoryId="org.ledscript.ui.colours"/>
    <colorDefinition id="org.ledscript.ui.colour.regexp" label="Picture rows" value="200,30,20" categoryId="org.ledscript.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.ledscript.ui.editing" name="Editing Ledscript"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ledscript.ui.whileEditing">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.ledscript.ui.editing"/>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.ledscript.ui.commands" name="Ledscript"/>
    <command id="org.ledscript.ui.format" name="Format" categoryId="org.ledscript.ui.commands"
        defaultHandler="org.ledscript.dsl.ui.internal.editor.FormatHandler"/>
    <command id="org.ledscript.ui.toggleComment" name="Toggle Comment" categoryId="org.ledscript.ui.commands"
        defaultHandler="org.ledscript.dsl.ui.internal.editor.ToggleComment"/>
    <command id="org.ledscript.ui.rename" name="Rename..." categoryId="org.ledscript.ui.commands"
        defaultHandler="org.ledscript.dsl.ui.internal.editor.RenameHandler"/>
    <command id="org.ledscript.ui.quickOutline" name="Quick Outline" categoryId="org.ledscript.ui.commands"
        defaultHandler="org.ledscript.dsl.ui.internal.navigation.QuickOutlineHandler"/>
    <command id="org.ledscript.ui.references" name="Find References" categoryId="org.ledscript.ui.commands"
        defaultHandler="org.ledscript.dsl.ui.internal.navigation.ReferencesHandler"/>
    <command id="org.ledscript.ui.runTests" name="Run Ledscript Tests" categoryId="org.ledscript.ui.commands"
        defaultHandler="org.ledscript.dsl.ui.internal.testing.RunTestsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.ledscript.ui.format" sequence="M1+M2+F" contextId="org.ledscript.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ledscript.ui.toggleComment" sequence="M1+/" contextId="org.ledscript.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ledscript.ui.rename" sequence="M2+M3+R" contextId="org.ledscript.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ledscript.ui.quickOutline" sequence="M1+O" contextId="org.ledscript.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ledscript.ui.references" sequence="M1+M2+G" contextId="org.ledscript.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ledscript.ui.runTests" sequence="M1+F11" contextId="org.ledscript.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ledscript.ui.toggleComment" sequence="M1+7" contextId="org.ledscript.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#AbstractTextEditorContext?after=additions">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.ledscript.ui.references">
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.ledscript.ui.quickOutline">
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.ledscript.ui.format">
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.ledscript.ui.toggleComment">
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.ledscript.ui.rename">
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.ledscript.ui.runTests" icon="icons/run.png">
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Display Preview" icon="icons/script.png">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ledscript.ui.preview"/>
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Drawing Grid">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ledscript.ui.grid"/>
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.ledscript.ui.runTests" icon="icons/run.png">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate operator="or" ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="led"/>
                  <and>
                    <instanceof value="org.eclipse.core.resources.IContainer"/>
                    <test property="org.eclipse.core.resources.projectNature" value="org.ledscript.ui.nature"/>
                  </and>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Paths in scripts follow the files that they name -->
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.ledscript.ui.rename" name="Ledscript Paths" class="org.ledscript.dsl.ui.internal.refactoring.PathsOnRename">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.ledscript.ui.move" name="Ledscript Paths" class="org.ledscript.dsl.ui.internal.refactoring.PathsOnMove">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </moveParticipant>
  </extension>

  <!-- Tests -->
  <extension point="org.eclipse.ui.views">
    <view id="org.ledscript.ui.tests" name="Ledscript Tests" icon="icons/passed.png"
        category="org.ledscript.ui.views" class="org.ledscript.dsl.ui.internal.testing.TestsView"/>
  </extension>

  <!-- Builder -->
  <extension point="org.eclipse.core.resources.natures" id="nature" name="Ledscript">
    <runtime>
      <run class="org.ledscript.dsl.ui.internal.builder.Nature"/>
    </runtime>
    <builder id="org.ledscript.ui.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Ledscript Builder">
    <builder hasNature="true">
      <run class="org.ledscript.dsl.ui.internal.builder.Builder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Ledscript Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.ledscript.ui.problem" class="org.ledscript.dsl.ui.internal.builder.MarkerFixes"/>
  </extension>
  <!-- An editor shows the problems of the unsaved text, so the markers get a type that is not drawn. -->
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.ledscript.ui.savedProblem" markerType="org.ledscript.ui.problem"/>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.ledscript.ui.settings" name="Ledscript" class="org.ledscript.dsl.ui.internal.builder.SettingsPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.open"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>

  <!-- Preview, grid and wizard -->
  <extension point="org.eclipse.ui.views">
    <category id="org.ledscript.ui.views" name="Ledscript"/>
    <view id="org.ledscript.ui.preview" name="Display Preview" icon="icons/script.png"
        category="org.ledscript.ui.views" class="org.ledscript.dsl.ui.internal.preview.PreviewView"/>
    <view id="org.ledscript.ui.grid" name="Drawing Grid" icon="icons/script.png"
        category="org.ledscript.ui.views" class="org.ledscript.dsl.ui.internal.grid.GridView"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="org.ledscript.dsl.ui.internal.grid.CursorWatcher" contentType="org.ledscript.ui.script"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.ledscript.ui.running"/>
    <type name="org.ledscript.ui.stopped"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.ledscript.ui.running" label="Ledscript Running Statement" presentationLayer="5"
        colorPreferenceKey="ledscriptRunningColor" colorPreferenceValue="205,238,200"
        highlightPreferenceKey="ledscriptRunningHighlight" highlightPreferenceValue="true"
        textPreferenceKey="ledscriptRunningText" textPreferenceValue="false"
        overviewRulerPreferenceKey="ledscriptRunningOverview" overviewRulerPreferenceValue="true"
        contributesToHeader="false"/>
    <specification annotationType="org.ledscript.ui.stopped" label="Ledscript Next Statement" presentationLayer="6"
        colorPreferenceKey="ledscriptStoppedColor" colorPreferenceValue="255,228,130"
        highlightPreferenceKey="ledscriptStoppedHighlight" highlightPreferenceValue="true"
        textPreferenceKey="ledscriptStoppedText" textPreferenceValue="false"
        overviewRulerPreferenceKey="ledscriptStoppedOverview" overviewRulerPreferenceValue="true"
        contributesToHeader="false"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.ledscript.ui.previewing" name="In the Display Preview" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ledscript.ui.step" name="Step in Preview" categoryId="org.ledscript.ui.commands"
        defaultHandler="org.ledscript.dsl.ui.internal.preview.StepHandler"/>
    <command id="org.ledscript.ui.runToLine" name="Run Preview to Line" categoryId="org.ledscript.ui.commands"
        defaultHandler="org.ledscript.dsl.ui.internal.preview.StepHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.ledscript.ui.step" sequence="F6" contextId="org.ledscript.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ledscript.ui.step" sequence="F6" contextId="org.ledscript.ui.previewing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ledscript.ui.runToLine" sequence="M1+R" contextId="org.ledscript.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ledscript.ui.runToLine" sequence="M1+R" contextId="org.ledscript.ui.previewing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#AbstractTextEditorContext?after=additions">
      <command commandId="org.ledscript.ui.step">
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.ledscript.ui.runToLine">
        <visibleWhen>
          <reference definitionId="org.ledscript.ui.whileEditing"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.ledscript.ui.wizards" name="Ledscript"/>
    <wizard id="org.ledscript.ui.newProject" name="Ledscript Project" icon="icons/script.png" project="true"
        category="org.ledscript.ui.wizards" class="org.ledscript.dsl.ui.internal.wizard.NewProjectWizard">
      <description>Create a project with a first script for an LED display.</description>
    </wizard>
    <wizard id="org.ledscript.ui.newScript" name="Ledscript File" icon="icons/script.png"
        category="org.ledscript.ui.wizards" class="org.ledscript.dsl.ui.internal.wizard.NewScriptWizard">
      <description>Create a script for an LED display from a template.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <newWizardShortcut id="org.ledscript.ui.newProject"/>
      <newWizardShortcut id="org.ledscript.ui.newScript"/>
      <viewShortcut id="org.ledscript.ui.preview"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.jdt.ui.JavaPerspective">
      <newWizardShortcut id="org.ledscript.ui.newProject"/>
      <newWizardShortcut id="org.ledscript.ui.newScript"/>
      <viewShortcut id="org.ledscript.ui.preview"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.cdt.ui.CPerspective">
      <newWizardShortcut id="org.ledscript.ui.newProject"/>
      <newWizardShortcut id="org.ledscript.ui.newScript"/>
      <viewShortcut id="org.ledscript.ui.preview"/>
    </perspectiveExtension>
  </extension>
</plugin>
