<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>ChangeScope</name>
    <message>
        <source>&quot;{name}&quot; cannot be edited. Make a new sample layer to draw in.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{name}“ kann nicht bearbeitet werden. Legen Sie zum Zeichnen einen neuen Probenlayer an.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no field &quot;{field}&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{name}“ hat kein Feld „{field}“.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; holds no polygons. Make a new sample layer to draw in.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{name}“ enthält keine Polygone. Legen Sie zum Zeichnen einen neuen Probenlayer an.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; was made by a newer ChangeScope. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{name}“ stammt aus einem neueren ChangeScope. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
        <source>&quot;{path}&quot; is not a Python 3.9 or newer with GDAL, NumPy, SciPy and Jinja2. The log says what failed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{path}“ ist kein Python 3.9 oder neuer mit GDAL, NumPy, SciPy und Jinja2. Das Protokoll nennt den Fehler.</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>95-%-Intervall</translation>
    </message>
    <message>
        <source>A Python environment could not be made in {folder}: {cause}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>In {folder} konnte keine Python-Umgebung angelegt werden: {cause}</translation>
    </message>
    <message>
        <source>A package was not found for this machine and Python {version}. The log names it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Paket wurde für diesen Rechner und Python {version} nicht gefunden. Das Protokoll nennt es.</translation>
    </message>
    <message>
        <source>A path is too long for Windows. Turn on long paths, or use a QGIS profile with a shorter path.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Pfad ist zu lang für Windows. Aktivieren Sie lange Pfade oder verwenden Sie ein QGIS-Profil mit kürzerem Pfad.</translation>
    </message>
    <message>
        <source>A scheduler needs dask. Install it with &quot;pip install distributed&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Scheduler benötigt dask. Installieren Sie es mit &quot;pip install distributed&quot;.</translation>
    </message>
    <message>
        <source>A stratified random sample of {drawn} pixels was drawn from {strata} strata, and {answered} of them were labelled. Accuracy and changed area were estimated with area-weighted stratified estimators (Olofsson et al. 2014; Stehman 2014). The 95% intervals combine a Jeffreys posterior for each stratum (Brown et al. 2001).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eine geschichtete Zufallsstichprobe von {drawn} Pixeln wurde aus {strata} Schichten gezogen; {answered} davon wurden einer Klasse zugeordnet. Genauigkeit und veränderte Fläche wurden mit flächengewichteten Schätzern für geschichtete Stichproben geschätzt (Olofsson et al. 2014; Stehman 2014). Die 95-%-Intervalle kombinieren je Schicht eine Jeffreys-A-posteriori-Verteilung (Brown et al. 2001).</translation>
    </message>
    <message>
        <source>A worker cannot see {folder}. Put the images and the output on a disk that all machines share.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Worker kann nicht auf {folder} zugreifen. Legen Sie Bilder und Ausgabe auf ein Laufwerk, das alle Rechner gemeinsam nutzen.</translation>
    </message>
    <message>
        <source>About {changed} ha changed, {share} of the area: with 95% confidence, {low} to {high} ha.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Etwa {changed} ha haben sich verändert, {share} der Fläche: mit 95 % Konfidenz {low} bis {high} ha.</translation>
    </message>
    <message>
        <source>About {changed} pixels changed, {share} of the area: with 95% confidence, {low} to {high}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Etwa {changed} Pixel haben sich verändert, {share} der Fläche: mit 95 % Konfidenz {low} bis {high}.</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Accuracy was measured on samples held out whole from training, which tends to overstate it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Genauigkeit wurde an Proben bestimmt, die ganz vom Training zurückgehalten wurden, was sie tendenziell überschätzt.</translation>
    </message>
    <message>
        <source>Adaptive fusion (AFAF)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Adaptive Fusion (AFAF)</translation>
    </message>
    <message>
        <source>Address of a dask cluster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Adresse eines dask-Clusters</translation>
    </message>
    <message>
        <source>After</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>After: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nachher: {name}</translation>
    </message>
    <message>
        <source>Also write a network&apos;s attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Auch die Attention- und Merkmalskarten eines Netzes schreiben</translation>
    </message>
    <message>
        <source>Also write the change as polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Veränderung auch als Polygone schreiben</translation>
    </message>
    <message>
        <source>An unfinished run was resumed: {done} of {count} tiles were already mapped.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein unvollendeter Lauf wurde fortgesetzt: {done} von {count} Kacheln waren bereits kartiert.</translation>
    </message>
    <message>
        <source>Answered suggestions, or a label raster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Beantwortete Vorschläge oder ein Klassenraster</translation>
    </message>
    <message>
        <source>Apply a saved model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gespeichertes Modell anwenden</translation>
    </message>
    <message>
        <source>Area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Area of interest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gebiet</translation>
    </message>
    <message>
        <source>Areas are true ground areas.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Flächenangaben sind wahre Flächen auf der Erdoberfläche.</translation>
    </message>
    <message>
        <source>Assess a map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karte bewerten</translation>
    </message>
    <message>
        <source>Attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention- und Merkmalskarten</translation>
    </message>
    <message>
        <source>Attention between the dates (GlobalD)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention zwischen den Zeitpunkten (GlobalD)</translation>
    </message>
    <message>
        <source>Attention heads</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention-Köpfe</translation>
    </message>
    <message>
        <source>Attention within each date (GlobalM)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention innerhalb jedes Zeitpunkts (GlobalM)</translation>
    </message>
    <message>
        <source>Back</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Bands after, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanäle nachher, z. B. 1-6,8</translation>
    </message>
    <message>
        <source>Bands before, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanäle vorher, z. B. 1-6,8</translation>
    </message>
    <message>
        <source>Bands used: {count}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verwendete Kanäle: {count}</translation>
    </message>
    <message>
        <source>Basis</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Grundlage</translation>
    </message>
    <message>
        <source>Before</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Before and after are the same layer. Choose two dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorher und Nachher sind derselbe Layer. Wählen Sie zwei Zeitpunkte.</translation>
    </message>
    <message>
        <source>Before: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorher: {name}</translation>
    </message>
    <message>
        <source>Benchmark</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Benchmark</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Unklar</translation>
    </message>
    <message>
        <source>Cannot write to &quot;{folder}&quot;. Check that the disk has room, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>In „{folder}“ kann nicht geschrieben werden. Prüfen Sie den freien Speicherplatz oder wählen Sie ein anderes Verzeichnis.</translation>
    </message>
    <message>
        <source>Change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderung</translation>
    </message>
    <message>
        <source>Change between {before} and {after} was mapped with the model &quot;{model}&quot; of ChangeScope {version}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Veränderung zwischen {before} und {after} wurde mit dem Modell „{model}“ von ChangeScope {version} kartiert.</translation>
    </message>
    <message>
        <source>Change map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderungskarte</translation>
    </message>
    <message>
        <source>Change polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderungspolygone</translation>
    </message>
    <message>
        <source>Change report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderungsbericht</translation>
    </message>
    <message>
        <source>Change vector analysis (CVA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderungsvektoranalyse (CVA)</translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL&apos;s Python bindings. Use the Python of QGIS, or run &quot;conda install gdal&quot;, or &quot;apt-get install python3-gdal&quot; and make the venv with --system-site-packages.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope benötigt die Python-Anbindung von GDAL. Verwenden Sie das Python von QGIS, oder führen Sie &quot;conda install gdal&quot; aus, oder &quot;apt-get install python3-gdal&quot; und erstellen Sie das venv mit --system-site-packages.</translation>
    </message>
    <message>
        <source>ChangeScope works, with warnings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope funktioniert, mit Warnungen.</translation>
    </message>
    <message>
        <source>Changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verändert</translation>
    </message>
    <message>
        <source>Changed area (ha)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderte Fläche (ha)</translation>
    </message>
    <message>
        <source>Changed area by zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderte Fläche je Zone</translation>
    </message>
    <message>
        <source>Changed, adjusted for errors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verändert, fehlerbereinigt</translation>
    </message>
    <message>
        <source>Channel and spatial attention (DCCSA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanal- und räumliche Attention (DCCSA)</translation>
    </message>
    <message>
        <source>Check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prüfpunkte</translation>
    </message>
    <message>
        <source>Check points also give the changed area with its 95% interval.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prüfpunkte liefern außerdem die veränderte Fläche mit ihrem 95-%-Intervall.</translation>
    </message>
    <message>
        <source>Check points or reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prüfpunkte oder Referenz</translation>
    </message>
    <message>
        <source>Check the installation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installation prüfen</translation>
    </message>
    <message>
        <source>Checking</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prüfung läuft</translation>
    </message>
    <message>
        <source>Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or run &quot;pip install {package}&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie im ChangeScope-Bedienfeld unter „Einrichtung“ „Installieren oder reparieren“, oder führen Sie &quot;pip install {package}&quot; aus.</translation>
    </message>
    <message>
        <source>Choose a layer for each class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie für jede Klasse einen Layer.</translation>
    </message>
    <message>
        <source>Choose the before and after images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie das Vorher- und das Nachher-Bild.</translation>
    </message>
    <message>
        <source>Choose the field that holds the class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie das Feld mit der Klasse.</translation>
    </message>
    <message>
        <source>Class field</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Klassenfeld</translation>
    </message>
    <message>
        <source>Click Changed, and draw where the ground has changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Klicken Sie auf „Verändert“ und zeichnen Sie dort, wo sich die Oberfläche verändert hat.</translation>
    </message>
    <message>
        <source>Click Unchanged, and draw where the ground has not changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Klicken Sie auf „Unverändert“ und zeichnen Sie dort, wo sich die Oberfläche nicht verändert hat.</translation>
    </message>
    <message>
        <source>Close other programs, or lower the memory budget.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Schließen Sie andere Programme oder senken Sie das Speicherlimit.</translation>
    </message>
    <message>
        <source>Cloud mask after</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wolkenmaske nachher</translation>
    </message>
    <message>
        <source>Cloud mask before</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wolkenmaske vorher</translation>
    </message>
    <message>
        <source>Compare models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelle vergleichen</translation>
    </message>
    <message>
        <source>Comparing the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zeitpunkte werden verglichen</translation>
    </message>
    <message>
        <source>Comparison of models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modellvergleich</translation>
    </message>
    <message>
        <source>Computer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rechner</translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Konfusionsmatrix in Pixeln</translation>
    </message>
    <message>
        <source>Confusion matrix, in shares of the area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Konfusionsmatrix in Flächenanteilen</translation>
    </message>
    <message>
        <source>Convolutions and a transformer, with change compared at three depths.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Faltungen und ein Transformer; die Veränderung wird in drei Tiefen verglichen.</translation>
    </message>
    <message>
        <source>Copy the log</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Protokoll kopieren</translation>
    </message>
    <message>
        <source>Correct a shift between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Versatz der Bilder korrigieren</translation>
    </message>
    <message>
        <source>Counted on the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Auf der Karte gezählt</translation>
    </message>
    <message>
        <source>Cross-gated feed-forward network (CGFN), in place of a plain one</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cross-Gated-Feedforward-Netz (CGFN) anstelle eines einfachen</translation>
    </message>
    <message>
        <source>Delete sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Probe löschen</translation>
    </message>
    <message>
        <source>Detect change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderung erkennen</translation>
    </message>
    <message>
        <source>Device</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Draw check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prüfpunkte ziehen</translation>
    </message>
    <message>
        <source>Draw inside the images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zeichnen Sie innerhalb der Bilder.</translation>
    </message>
    <message>
        <source>Draw sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Probe zeichnen</translation>
    </message>
    <message>
        <source>Draws a stratified random sample of a map, for an unbiased accuracy and changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zieht eine geschichtete Zufallsstichprobe aus einer Karte, um Genauigkeit und veränderte Fläche unverzerrt zu schätzen.</translation>
    </message>
    <message>
        <source>Each model gets a run folder of its own name inside the output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Jedes Modell erhält im Ausgabeverzeichnis ein nach ihm benanntes Laufverzeichnis.</translation>
    </message>
    <message>
        <source>Each sample is saved at once in {path}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Jede Probe wird sofort in {path} gespeichert.</translation>
    </message>
    <message>
        <source>Encoder layers</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Encoder-Schichten</translation>
    </message>
    <message>
        <source>End</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Errors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Errors of the first repeat</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fehler der ersten Wiederholung</translation>
    </message>
    <message>
        <source>Every model needs {packages}, which this QGIS lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Jedes Modell benötigt {packages}, was diesem QGIS fehlt.</translation>
    </message>
    <message>
        <source>Everything works.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alles funktioniert.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>False alarm</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fehlalarm</translation>
    </message>
    <message>
        <source>Field of the kinds of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Feld der Veränderungsarten</translation>
    </message>
    <message>
        <source>Field that names each zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Feld mit den Zonennamen</translation>
    </message>
    <message>
        <source>Finish a map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karte nachbearbeiten</translation>
    </message>
    <message>
        <source>Finishing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nachbearbeitung</translation>
    </message>
    <message>
        <source>Finishing the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karte wird nachbearbeitet</translation>
    </message>
    <message>
        <source>GDAL cannot find its coordinate systems. Remove the variables PROJ_LIB and PROJ_DATA.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GDAL findet seine Koordinatensysteme nicht. Entfernen Sie die Variablen PROJ_LIB und PROJ_DATA.</translation>
    </message>
    <message>
        <source>GDAL was built for another NumPy. Remove the NumPy that pip added, or install GDAL again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GDAL wurde für ein anderes NumPy gebaut. Entfernen Sie das von pip hinzugefügte NumPy oder installieren Sie GDAL neu.</translation>
    </message>
    <message>
        <source>Give either a count of training pixels, or a share between 0 and 1, such as 0.03.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Geben Sie entweder eine Anzahl von Trainingspixeln oder einen Anteil zwischen 0 und 1 an, z. B. 0.03.</translation>
    </message>
    <message>
        <source>Give either a run folder, or a change map that another tool made.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Geben Sie entweder ein Laufverzeichnis oder eine Veränderungskarte aus einem anderen Werkzeug an.</translation>
    </message>
    <message>
        <source>Has the ground in the yellow frame changed? Each answer is saved at once. Zoom with + and -.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hat sich die Oberfläche im gelben Rahmen verändert? Jede Antwort wird sofort gespeichert. Zoomen mit + und -.</translation>
    </message>
    <message>
        <source>Hectares</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hektar</translation>
    </message>
    <message>
        <source>Held-out samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zurückgehaltene Proben</translation>
    </message>
    <message>
        <source>High end of its 95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Obergrenze des 95-%-Intervalls</translation>
    </message>
    <message>
        <source>Hit</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>If it still fails, install Microsoft&apos;s latest Visual C++ Redistributable.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Schlägt es weiterhin fehl, installieren Sie das neueste Visual C++ Redistributable von Microsoft.</translation>
    </message>
    <message>
        <source>Images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Install</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installieren</translation>
    </message>
    <message>
        <source>Install downloads {packages}, about {size} MB, into your QGIS profile.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„Installieren“ lädt {packages}, etwa {size} MB, in Ihr QGIS-Profil herunter.</translation>
    </message>
    <message>
        <source>Install from a folder of wheels…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aus Wheel-Verzeichnis installieren…</translation>
    </message>
    <message>
        <source>Install or repair</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installieren oder reparieren</translation>
    </message>
    <message>
        <source>Install without PyTorch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ohne PyTorch installieren</translation>
    </message>
    <message>
        <source>Installing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installation läuft</translation>
    </message>
    <message>
        <source>Installing failed. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Installation ist fehlgeschlagen. Das Protokoll nennt den Grund.</translation>
    </message>
    <message>
        <source>Installing needs {size} MB of free space in {folder}. Free some space and install again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Installation benötigt {size} MB freien Speicherplatz in {folder}. Geben Sie Speicherplatz frei und installieren Sie erneut.</translation>
    </message>
    <message>
        <source>It was trained on {changed} changed and {unchanged} unchanged samples ({pixels} pixels).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Es wurde mit {changed} veränderten und {unchanged} unveränderten Proben trainiert ({pixels} Pixel).</translation>
    </message>
    <message>
        <source>Job and versions</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Auftrag und Versionen</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Kappa on held-out samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa auf zurückgehaltenen Proben</translation>
    </message>
    <message>
        <source>Kind</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Art</translation>
    </message>
    <message>
        <source>Kinds of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderungsarten</translation>
    </message>
    <message>
        <source>Likely misses</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wahrscheinliche Auslassungen</translation>
    </message>
    <message>
        <source>Local and global attention (GLAM), in place of plain attention</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lokale und globale Attention (GLAM) anstelle einfacher Attention</translation>
    </message>
    <message>
        <source>Local and global attention in the patch around each pixel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lokale und globale Attention im Ausschnitt um jedes Pixel.</translation>
    </message>
    <message>
        <source>Low end of its 95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Untergrenze des 95-%-Intervalls</translation>
    </message>
    <message>
        <source>Makes a run&apos;s map again with another threshold or mapping unit, or adds polygons and zones.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Erstellt die Karte eines Laufs mit anderer Schwelle oder Mindestkartierfläche neu oder ergänzt Polygone und Zonen.</translation>
    </message>
    <message>
        <source>Making the simulated example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Simuliertes Beispiel wird erstellt</translation>
    </message>
    <message>
        <source>Map: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karte: {file}</translation>
    </message>
    <message>
        <source>Mapped as changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Als verändert kartiert</translation>
    </message>
    <message>
        <source>Mapped as changed: {hectares} ha ({share})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Als verändert kartiert: {hectares} ha ({share})</translation>
    </message>
    <message>
        <source>Mapped as changed: {pixels} pixels ({share})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Als verändert kartiert: {pixels} Pixel ({share})</translation>
    </message>
    <message>
        <source>Mapped as unchanged, the rest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Als unverändert kartiert, Rest</translation>
    </message>
    <message>
        <source>Mapped: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kartiert: {name}</translation>
    </message>
    <message>
        <source>Mapping attention and features</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention und Merkmale werden kartiert</translation>
    </message>
    <message>
        <source>Mapping change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderung wird kartiert</translation>
    </message>
    <message>
        <source>Maps another pair of images with the model of an earlier run, without training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kartiert ein anderes Bildpaar mit dem Modell eines früheren Laufs, ohne Training.</translation>
    </message>
    <message>
        <source>Meanwhile, choose the device cpu.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie bis dahin das Gerät cpu.</translation>
    </message>
    <message>
        <source>Measures a map against answered check points, or a reference raster or layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bewertet eine Karte anhand beantworteter Prüfpunkte oder eines Referenzrasters oder -layers.</translation>
    </message>
    <message>
        <source>Memory</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Arbeitsspeicher</translation>
    </message>
    <message>
        <source>Memory budget, in MB</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Speicherlimit in MB</translation>
    </message>
    <message>
        <source>Mend what failed above, and check again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Beheben Sie die obigen Fehler und prüfen Sie erneut.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Minimum mapping unit, in hectares</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mindestkartierfläche in Hektar</translation>
    </message>
    <message>
        <source>Miss</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Auslassung</translation>
    </message>
    <message>
        <source>Mixing of change across depths (STCFL)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mischung der Veränderung über die Tiefen (STCFL)</translation>
    </message>
    <message>
        <source>Model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Model file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelldatei</translation>
    </message>
    <message>
        <source>Model with the highest kappa</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modell mit dem höchsten Kappa</translation>
    </message>
    <message>
        <source>Models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>More bands than this are reduced to principal components</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bei mehr Kanälen wird auf Hauptkomponenten reduziert</translation>
    </message>
    <message>
        <source>Multiscale convolution (MSC)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mehrskalige Faltung (MSC)</translation>
    </message>
    <message>
        <source>Needs PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Benötigt PyTorch.</translation>
    </message>
    <message>
        <source>Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Benötigt keine Proben.</translation>
    </message>
    <message>
        <source>No accuracy was measured for this map. Check points give the real accuracy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Für diese Karte wurde keine Genauigkeit bestimmt. Prüfpunkte liefern die tatsächliche Genauigkeit.</translation>
    </message>
    <message>
        <source>No accuracy was measured. Draw at least two changed and two unchanged polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Es wurde keine Genauigkeit bestimmt. Zeichnen Sie mindestens zwei veränderte und zwei unveränderte Polygone.</translation>
    </message>
    <message>
        <source>No change stands out from the noise, so little is mapped. If there is some, draw samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Keine Veränderung hebt sich vom Rauschen ab, daher wird wenig kartiert. Falls es welche gibt, zeichnen Sie Proben.</translation>
    </message>
    <message>
        <source>No class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Keine Klasse</translation>
    </message>
    <message>
        <source>No data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Keine Daten</translation>
    </message>
    <message>
        <source>No scheduler answers at {address}. Start one with &quot;dask scheduler&quot;, and check the address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Unter {address} antwortet kein Scheduler. Starten Sie einen mit &quot;dask scheduler&quot; und prüfen Sie die Adresse.</translation>
    </message>
    <message>
        <source>No zone of {file} lies on the map. Check the layer and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Keine Zone aus {file} liegt auf der Karte. Prüfen Sie den Layer und sein KBS.</translation>
    </message>
    <message>
        <source>Note: {text}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hinweis: {text}</translation>
    </message>
    <message>
        <source>Nothing is trained. The map and the report in the run folder are replaced.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Es wird nichts trainiert. Die Karte und der Bericht im Laufverzeichnis werden ersetzt.</translation>
    </message>
    <message>
        <source>Number of points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Anzahl der Punkte</translation>
    </message>
    <message>
        <source>Number of points (empty for as many as the precision needs)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Anzahl der Punkte (leer: so viele, wie die Präzision erfordert)</translation>
    </message>
    <message>
        <source>OK</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>OK</translation>
    </message>
    <message>
        <source>One transformer over both dates&apos; patches. The simplest of the networks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Transformer über die Ausschnitte beider Zeitpunkte. Das einfachste der Netze.</translation>
    </message>
    <message>
        <source>Only the deep networks need PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur die tiefen Netze benötigen PyTorch.</translation>
    </message>
    <message>
        <source>Only the networks have attention and feature maps.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur die Netze haben Attention- und Merkmalskarten.</translation>
    </message>
    <message>
        <source>Options of the model, as NAME=VALUE with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelloptionen als NAME=VALUE, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ausgabeverzeichnis</translation>
    </message>
    <message>
        <source>Overall accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gesamtgenauigkeit</translation>
    </message>
    <message>
        <source>PCA and k-means</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PCA und k-Means</translation>
    </message>
    <message>
        <source>Passes over the training pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Durchgänge über die Trainingspixel</translation>
    </message>
    <message>
        <source>Patches of change smaller than {area} ha were removed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderungsflächen unter {area} ha wurden entfernt.</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Pixels with a probability of at least {threshold} were classed as changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixel mit einer Wahrscheinlichkeit von mindestens {threshold} wurden als verändert klassifiziert.</translation>
    </message>
    <message>
        <source>Point {number} of {total}, {open} to go</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Punkt {number} von {total}, noch {open} offen</translation>
    </message>
    <message>
        <source>Points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Possible misses</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mögliche Auslassungen</translation>
    </message>
    <message>
        <source>Precision: half the 95% interval, as a share of the changed area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Präzision: halbes 95-%-Intervall, als Anteil der veränderten Fläche</translation>
    </message>
    <message>
        <source>Preset</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Probability of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderungswahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Processor cores (empty for all)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prozessorkerne (leer: alle)</translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of change (recall)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Produzentengenauigkeit „verändert“ (Recall)</translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of no change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Produzentengenauigkeit „unverändert“</translation>
    </message>
    <message>
        <source>PyTorch finds no &quot;{device}&quot; device, so the CPU does the work. &quot;changescope doctor&quot; says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch findet kein Gerät &quot;{device}&quot;, daher rechnet die CPU. &quot;changescope doctor&quot; nennt den Grund.</translation>
    </message>
    <message>
        <source>PyTorch is installed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch ist installiert.</translation>
    </message>
    <message>
        <source>PyTorch was installed but does not start. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch wurde installiert, startet aber nicht. Das Protokoll nennt den Grund.</translation>
    </message>
    <message>
        <source>Python could not be started from &quot;{path}&quot;: {cause}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Python konnte nicht aus „{path}“ gestartet werden: {cause}.</translation>
    </message>
    <message>
        <source>QGIS has a new Python since the last install.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>QGIS hat seit der letzten Installation ein neues Python.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Reading the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder werden gelesen</translation>
    </message>
    <message>
        <source>Reference data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Referenzdaten</translation>
    </message>
    <message>
        <source>Relabel sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Probe neu zuordnen</translation>
    </message>
    <message>
        <source>Remove the packages that ChangeScope installed? Your maps and samples stay.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die von ChangeScope installierten Pakete entfernen? Ihre Karten und Proben bleiben erhalten.</translation>
    </message>
    <message>
        <source>Remove what was installed…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installiertes entfernen…</translation>
    </message>
    <message>
        <source>Removing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wird entfernt</translation>
    </message>
    <message>
        <source>Report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Report: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bericht: {file}</translation>
    </message>
    <message>
        <source>Rounds of reweighting; 1 for none</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Runden der Neugewichtung; 1 für keine</translation>
    </message>
    <message>
        <source>Run folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Laufverzeichnis</translation>
    </message>
    <message>
        <source>Run the network on every pixel, even where its neighbours agree</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Netz auf jedes Pixel anwenden, auch wo seine Nachbarn übereinstimmen</translation>
    </message>
    <message>
        <source>Runs several models on the same samples, and sets their maps and accuracies side by side.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Führt mehrere Modelle mit denselben Proben aus und stellt ihre Karten und Genauigkeiten nebeneinander.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Proben</translation>
    </message>
    <message>
        <source>Say which values mean changed and which unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Geben Sie an, welche Werte „verändert“ und welche „unverändert“ bedeuten.</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Seed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zufallssaat</translation>
    </message>
    <message>
        <source>Select samples of both classes, or use all samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie Proben beider Klassen aus oder verwenden Sie alle Proben.</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Einrichtung</translation>
    </message>
    <message>
        <source>Share</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Side of a patch, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seitenlänge eines Ausschnitts in Pixeln</translation>
    </message>
    <message>
        <source>Side of a window, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seitenlänge eines Fensters in Pixeln</translation>
    </message>
    <message>
        <source>Slow feature analysis (ISFA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Slow-Feature-Analyse (ISFA)</translation>
    </message>
    <message>
        <source>Small neural networks on colour, texture and context. Takes seconds. Start here.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kleine neuronale Netze für Farbe, Textur und Umgebung. Dauert Sekunden. Ideal für den Anfang.</translation>
    </message>
    <message>
        <source>Something does not work. Follow the advice under each failure.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Etwas funktioniert nicht. Folgen Sie dem Rat unter dem jeweiligen Fehler.</translation>
    </message>
    <message>
        <source>Spectral angle (SAM)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Spektralwinkel (SAM)</translation>
    </message>
    <message>
        <source>Start</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Stratum</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Suggest samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Proben vorschlagen</translation>
    </message>
    <message>
        <source>Suggested samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorgeschlagene Proben</translation>
    </message>
    <message>
        <source>System</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>System</translation>
    </message>
    <message>
        <source>Tell the network where each pixel lies in its patch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dem Netz mitteilen, wo jedes Pixel in seinem Ausschnitt liegt</translation>
    </message>
    <message>
        <source>Tell the network which date each pixel is from</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dem Netz mitteilen, von welchem Zeitpunkt jedes Pixel stammt</translation>
    </message>
    <message>
        <source>The GPU failed, so the CPU does the work: {reason}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die GPU ist ausgefallen, daher rechnet die CPU: {reason}</translation>
    </message>
    <message>
        <source>The GPU ran out of memory, so the batches were made smaller.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der GPU-Speicher reichte nicht aus, daher wurden die Batches verkleinert.</translation>
    </message>
    <message>
        <source>The Python of QGIS has no pip. Install the system package &quot;python3-pip&quot; first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Python von QGIS hat kein pip. Installieren Sie zuerst das Systempaket &quot;python3-pip&quot;.</translation>
    </message>
    <message>
        <source>The Python of QGIS was not found in {folder}. Choose a Python in the ChangeScope panel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Python von QGIS wurde in {folder} nicht gefunden. Wählen Sie im ChangeScope-Bedienfeld ein Python.</translation>
    </message>
    <message>
        <source>The brightness of each band was matched to the images that the model was trained on.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Helligkeit jedes Kanals wurde an die Bilder angeglichen, mit denen das Modell trainiert wurde.</translation>
    </message>
    <message>
        <source>The calculation stopped unexpectedly (code {code}), perhaps for lack of memory. Earlier results are untouched. Close other programs and run again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Berechnung wurde unerwartet beendet (Code {code}), vielleicht aus Mangel an Arbeitsspeicher. Frühere Ergebnisse bleiben erhalten. Schließen Sie andere Programme und starten Sie erneut.</translation>
    </message>
    <message>
        <source>The class field says &quot;changed&quot; or &quot;unchanged&quot;, or 1 or 0. For other values, list them under the advanced parameters. The classical methods need no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Im Klassenfeld steht &quot;changed&quot; oder &quot;unchanged&quot; bzw. 1 oder 0. Andere Werte geben Sie unter „Fortgeschrittene Parameter“ an. Die klassischen Verfahren benötigen keine Proben.</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Close other programs, or lower the memory budget, and run again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Arbeitsspeicher reicht nicht aus. Schließen Sie andere Programme oder senken Sie das Speicherlimit, und starten Sie erneut.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space and install again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Laufwerk ist voll. Geben Sie Speicherplatz frei und installieren Sie erneut.</translation>
    </message>
    <message>
        <source>The disk that holds {folder} is full. Free some space, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Laufwerk mit {folder} ist voll. Geben Sie Speicherplatz frei oder wählen Sie ein anderes Verzeichnis.</translation>
    </message>
    <message>
        <source>The download failed. Check the connection and QGIS&apos;s proxy, or install from a folder of wheels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Download ist fehlgeschlagen. Prüfen Sie die Verbindung und den Proxy von QGIS oder installieren Sie aus einem Wheel-Verzeichnis.</translation>
    </message>
    <message>
        <source>The download&apos;s certificate is not trusted. Ask your administrator for the network&apos;s certificate and name its file in the variable PIP_CERT, or install from a folder of wheels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Zertifikat des Downloads gilt nicht als vertrauenswürdig. Bitten Sie Ihre Administration um das Zertifikat des Netzwerks und geben Sie die Datei in der Variablen PIP_CERT an, oder installieren Sie aus einem Wheel-Verzeichnis.</translation>
    </message>
    <message>
        <source>The edit could not be saved in &quot;{name}&quot;. Check that the disk has room and the file is not locked.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Bearbeitung konnte nicht in „{name}“ gespeichert werden. Prüfen Sie, ob genug Speicherplatz frei und die Datei nicht gesperrt ist.</translation>
    </message>
    <message>
        <source>The file of &quot;{name}&quot; is missing. Repair or remove the layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Datei von „{name}“ fehlt. Reparieren oder entfernen Sie den Layer.</translation>
    </message>
    <message>
        <source>The images have no CRS, so hectares are unknown. Set the minimum mapping unit to 0.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Bilder haben kein KBS, daher lassen sich keine Hektar berechnen. Setzen Sie die Mindestkartierfläche auf 0.</translation>
    </message>
    <message>
        <source>The images have the size of {scene}, whose reference has {expected} changed and {stable} unchanged pixels. This one has {changed} and {unchanged}. Check which values mean changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Bilder haben die Größe von {scene}, deren Referenz {expected} veränderte und {stable} unveränderte Pixel hat. Diese hat {changed} und {unchanged}. Prüfen Sie, welche Werte „verändert“ bedeuten.</translation>
    </message>
    <message>
        <source>The images need the bands that the model was trained on.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Bilder benötigen die Kanäle, mit denen das Modell trainiert wurde.</translation>
    </message>
    <message>
        <source>The last install was interrupted.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die letzte Installation wurde unterbrochen.</translation>
    </message>
    <message>
        <source>The layer &quot;{name}&quot; cannot be opened. Check its path, or choose another.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Layer „{name}“ kann nicht geöffnet werden. Prüfen Sie den Pfad oder wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>The map finds {recall} of the real change, and {precision} of what it marks did change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte findet {recall} der tatsächlichen Veränderung, und {precision} dessen, was sie markiert, ist tatsächlich verändert.</translation>
    </message>
    <message>
        <source>The map has no CRS, so areas are in pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte hat kein KBS, daher sind Flächen in Pixeln angegeben.</translation>
    </message>
    <message>
        <source>The map has not been checked independently. Answer check points for an area that can be defended.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte wurde nicht unabhängig geprüft. Beantworten Sie Prüfpunkte, um eine belastbare Flächenangabe zu erhalten.</translation>
    </message>
    <message>
        <source>The map shows change in {changed} of {total} pixels, or {share}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte zeigt Veränderung in {changed} von {total} Pixeln, also {share}.</translation>
    </message>
    <message>
        <source>The map shows change on {changed} ha of {total} ha, or {share}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte zeigt Veränderung auf {changed} ha von {total} ha, also {share}.</translation>
    </message>
    <message>
        <source>The map was compared with reference data at {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte wurde an {count} Pixeln mit Referenzdaten verglichen.</translation>
    </message>
    <message>
        <source>The map was compared with {reference} at {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte wurde an {count} Pixeln mit {reference} verglichen.</translation>
    </message>
    <message>
        <source>The minimum mapping unit {value} is not an area. Give 0 or more hectares.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Mindestkartierfläche {value} ist keine Fläche. Geben Sie 0 oder mehr Hektar an.</translation>
    </message>
    <message>
        <source>The model sam needs two bands or more, but these images have one. Choose &quot;cva&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Modell sam benötigt mindestens zwei Kanäle, diese Bilder haben aber nur einen. Wählen Sie &quot;cva&quot;.</translation>
    </message>
    <message>
        <source>The model {model} has no option &quot;{name}&quot;. &quot;changescope models&quot; lists its options.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Modell {model} hat keine Option „{name}“. &quot;changescope models&quot; listet seine Optionen auf.</translation>
    </message>
    <message>
        <source>The model {model} learns from samples. Give some, or choose a model that needs none, such as &quot;irmad&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Modell {model} lernt aus Proben. Geben Sie welche an oder wählen Sie ein Modell, das keine benötigt, z. B. &quot;irmad&quot;.</translation>
    </message>
    <message>
        <source>The model {model} needs PyTorch, which is not installed. Install it from the ChangeScope panel or with &quot;pip install torch&quot;, or choose the model &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Modell {model} benötigt PyTorch, das nicht installiert ist. Installieren Sie es im ChangeScope-Bedienfeld oder mit &quot;pip install torch&quot;, oder wählen Sie das Modell &quot;quick&quot;.</translation>
    </message>
    <message>
        <source>The model {model} needs the same bands on both dates, but these images&apos; bands differ ({before} before, {after} after). Choose matching bands, or the model &quot;irmad&quot; or &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Modell {model} benötigt zu beiden Zeitpunkten dieselben Kanäle, doch die Kanäle dieser Bilder unterscheiden sich ({before} vorher, {after} nachher). Wählen Sie passende Kanäle oder das Modell &quot;irmad&quot; oder &quot;quick&quot;.</translation>
    </message>
    <message>
        <source>The option &quot;{text}&quot; has no value. Write it as NAME=VALUE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Option „{text}“ hat keinen Wert. Schreiben Sie sie als NAME=VALUE.</translation>
    </message>
    <message>
        <source>The paper&apos;s overall accuracy and kappa cannot both be right for this scene.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gesamtgenauigkeit und Kappa der Publikation können für diese Szene nicht beide stimmen.</translation>
    </message>
    <message>
        <source>The papers use {scene} with {expected} bands. This run used {bands}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Publikationen verwenden {scene} mit {expected} Kanälen. Dieser Lauf verwendete {bands}.</translation>
    </message>
    <message>
        <source>The probabilities, the model and the report go into a run folder beside the map: &quot;a_run&quot; for &quot;a.tif&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Wahrscheinlichkeiten, das Modell und der Bericht kommen in ein Laufverzeichnis neben der Karte: &quot;a_run&quot; für &quot;a.tif&quot;.</translation>
    </message>
    <message>
        <source>The protocol would train on {changed} of {all_changed} changed and {unchanged} of {all_unchanged} unchanged pixels. Choose a share or count that takes two or more of each, not all, and at most {most}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Versuchsprotokoll würde mit {changed} von {all_changed} veränderten und {unchanged} von {all_unchanged} unveränderten Pixeln trainieren. Wählen Sie Anteil oder Anzahl so, dass je Klasse mindestens zwei, aber nicht alle, und höchstens {most} verwendet werden.</translation>
    </message>
    <message>
        <source>The samples name only one kind of change, so kinds were not mapped.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Proben nennen nur eine Veränderungsart, daher wurden keine Arten kartiert.</translation>
    </message>
    <message>
        <source>The scheduler at {address} has no worker. Start some with &quot;dask worker&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Scheduler unter {address} hat keine Worker. Starten Sie welche mit &quot;dask worker&quot;.</translation>
    </message>
    <message>
        <source>The seed cannot be {value}. Give a whole number from 0 up.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Zufallssaat darf nicht {value} sein. Geben Sie eine ganze Zahl ab 0 an.</translation>
    </message>
    <message>
        <source>The simulated example, with its samples and its true map:</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das simulierte Beispiel mit seinen Proben und seiner wahren Karte:</translation>
    </message>
    <message>
        <source>The threshold {value} is not a probability. Give a number from 0 to 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Schwelle {value} ist keine Wahrscheinlichkeit. Geben Sie eine Zahl von 0 bis 1 an.</translation>
    </message>
    <message>
        <source>The {count} zones with most change. zones.csv has all.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die {count} Zonen mit der meisten Veränderung. zones.csv enthält alle.</translation>
    </message>
    <message>
        <source>There is no model &quot;{name}&quot;. Choose one of: {choices}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Es gibt kein Modell „{name}“. Zur Wahl stehen: {choices}.</translation>
    </message>
    <message>
        <source>There is no model to compare. Choose two or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Es gibt kein Modell zum Vergleichen. Wählen Sie mindestens zwei.</translation>
    </message>
    <message>
        <source>These figures hold only where the reference has a class. It is not a random sample of known design, so no interval is given.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Werte gelten nur dort, wo die Referenz eine Klasse hat. Sie ist keine Zufallsstichprobe mit bekanntem Stichprobenplan, daher wird kein Intervall angegeben.</translation>
    </message>
    <message>
        <source>These images lie far from those that the model was trained on, so the map may be wrong. Verify it with check points, or train on samples drawn on these images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Bilder weichen stark von denen ab, mit denen das Modell trainiert wurde, daher kann die Karte falsch sein. Prüfen Sie sie mit Prüfpunkten oder trainieren Sie mit Proben aus diesen Bildern.</translation>
    </message>
    <message>
        <source>This NumPy calculates wrongly here. Upgrade QGIS or NumPy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dieses NumPy rechnet hier falsch. Aktualisieren Sie QGIS oder NumPy.</translation>
    </message>
    <message>
        <source>This PyTorch cannot use NVIDIA&apos;s driver {version}. Update the driver.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dieses PyTorch kann den NVIDIA-Treiber {version} nicht nutzen. Aktualisieren Sie den Treiber.</translation>
    </message>
    <message>
        <source>This PyTorch is for the CPU only. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or install a CUDA build of PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dieses PyTorch ist nur für die CPU. Wählen Sie im ChangeScope-Bedienfeld unter „Einrichtung“ „Installieren oder reparieren“, oder installieren Sie eine CUDA-Version von PyTorch.</translation>
    </message>
    <message>
        <source>This Python is for Intel Macs. A QGIS for Apple silicon trains the networks faster.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dieses Python ist für Intel-Macs. Ein QGIS für Apple Silicon trainiert die Netze schneller.</translation>
    </message>
    <message>
        <source>This estimate from {count} random check points corrects for the map&apos;s errors.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Schätzung aus {count} zufälligen Prüfpunkten ist um die Fehler der Karte bereinigt.</translation>
    </message>
    <message>
        <source>This project was saved by a newer ChangeScope. Update the plugin to use its settings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dieses Projekt wurde mit einem neueren ChangeScope gespeichert. Aktualisieren Sie die Erweiterung, um seine Einstellungen zu verwenden.</translation>
    </message>
    <message>
        <source>This project&apos;s ChangeScope settings are damaged. Choose the layers again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die ChangeScope-Einstellungen dieses Projekts sind beschädigt. Wählen Sie die Layer erneut.</translation>
    </message>
    <message>
        <source>Threshold of probability (empty for the model&apos;s own)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wahrscheinlichkeitsschwelle (leer: die des Modells)</translation>
    </message>
    <message>
        <source>To fit in memory, the network learns from {count} of the {total} labelled pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Damit der Arbeitsspeicher reicht, lernt das Netz aus {count} der {total} zugeordneten Pixel.</translation>
    </message>
    <message>
        <source>Total</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Tracing polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygone werden erzeugt</translation>
    </message>
    <message>
        <source>Training</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Training</translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the preset &quot;compact&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Training wurde instabil. Versuchen Sie eine andere Zufallssaat oder die Vorgabe &quot;compact&quot;.</translation>
    </message>
    <message>
        <source>Training loss</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trainingsverlust</translation>
    </message>
    <message>
        <source>Training pixels were left out of the sample, and count in the area as labelled.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trainingspixel wurden von der Stichprobe ausgenommen und gehen mit ihrer zugeordneten Klasse in die Fläche ein.</translation>
    </message>
    <message>
        <source>Training pixels were left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trainingspixel wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Training steps, in place of epochs</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trainingsschritte anstelle von Epochen</translation>
    </message>
    <message>
        <source>Trains a model on samples, and maps the change between two images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trainiert ein Modell mit Proben und kartiert die Veränderung zwischen zwei Bildern.</translation>
    </message>
    <message>
        <source>Trial of a network</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Test eines Netzes</translation>
    </message>
    <message>
        <source>Trial of the default model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Test des voreingestellten Modells</translation>
    </message>
    <message>
        <source>True: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tatsächlich: {name}</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Unbeantwortet</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Use the Python of QGIS</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Python von QGIS verwenden</translation>
    </message>
    <message>
        <source>Use this Python…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dieses Python verwenden…</translation>
    </message>
    <message>
        <source>User&apos;s accuracy of change (precision)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nutzergenauigkeit „verändert“ (Precision)</translation>
    </message>
    <message>
        <source>User&apos;s accuracy of no change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nutzergenauigkeit „unverändert“</translation>
    </message>
    <message>
        <source>Value</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Values that mean changed, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Werte für „verändert“, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Values that mean unchanged, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Werte für „unverändert“, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Versions</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Versionen</translation>
    </message>
    <message>
        <source>Wait for the running task, or cancel it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Warten Sie auf die laufende Aufgabe oder brechen Sie sie ab.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Warnung: {text}</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Whether each of the two stages attends along rows or columns</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ob die Attention der beiden Stufen jeweils entlang der Zeilen oder Spalten verläuft</translation>
    </message>
    <message>
        <source>Whole map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gesamte Karte</translation>
    </message>
    <message>
        <source>Write &quot;changed&quot; or &quot;unchanged&quot; in their class field, and add them to the next detection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tragen Sie in ihr Klassenfeld &quot;changed&quot; oder &quot;unchanged&quot; ein und fügen Sie sie der nächsten Erkennung hinzu.</translation>
    </message>
    <message>
        <source>Write &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot; in their class field, and then assess the map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tragen Sie in ihr Klassenfeld &quot;changed&quot;, &quot;unchanged&quot; oder &quot;cannot tell&quot; ein und bewerten Sie dann die Karte.</translation>
    </message>
    <message>
        <source>Writes the points of a run that are most worth labelling next, best first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Schreibt die Punkte eines Laufs, deren Zuordnung sich als Nächstes am meisten lohnt, die besten zuerst.</translation>
    </message>
    <message>
        <source>Writing the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karte wird geschrieben</translation>
    </message>
    <message>
        <source>Zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Zones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Zones, for a table of areas</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zonen, für eine Flächentabelle</translation>
    </message>
    <message>
        <source>a cloud mask, or a Fmask, QA_PIXEL or SCL band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>eine Wolkenmaske oder ein Fmask-, QA_PIXEL- oder SCL-Kanal</translation>
    </message>
    <message>
        <source>a file in which every sample is changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>eine Datei, in der jede Probe verändert ist</translation>
    </message>
    <message>
        <source>a file in which every sample is unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>eine Datei, in der jede Probe unverändert ist</translation>
    </message>
    <message>
        <source>also write a network&apos;s attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>auch die Attention- und Merkmalskarten eines Netzes schreiben</translation>
    </message>
    <message>
        <source>also write the change as polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Veränderung auch als Polygone schreiben</translation>
    </message>
    <message>
        <source>check the installation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Installation prüfen</translation>
    </message>
    <message>
        <source>cpu, although there is an {card}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cpu, obwohl eine {card} vorhanden ist</translation>
    </message>
    <message>
        <source>do not correct a shift between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>einen Versatz zwischen den Zeitpunkten nicht korrigieren</translation>
    </message>
    <message>
        <source>draw a stratified random sample of a map, to verify</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>eine geschichtete Zufallsstichprobe zur Prüfung einer Karte ziehen</translation>
    </message>
    <message>
        <source>how many cores to use (default: all)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Anzahl der zu nutzenden Kerne (Voreinstellung: alle)</translation>
    </message>
    <message>
        <source>kappa {kappa} on the simulated example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa {kappa} im simulierten Beispiel</translation>
    </message>
    <message>
        <source>list the models and their options</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Modelle und ihre Optionen auflisten</translation>
    </message>
    <message>
        <source>make a run&apos;s map again with another threshold, or add polygons and zones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Karte eines Laufs mit anderer Schwelle neu erstellen oder Polygone und Zonen ergänzen</translation>
    </message>
    <message>
        <source>map another pair with a saved model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ein anderes Bildpaar mit einem gespeicherten Modell kartieren</translation>
    </message>
    <message>
        <source>map the tiles on a dask cluster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Kacheln auf einem dask-Cluster kartieren</translation>
    </message>
    <message>
        <source>measure a map&apos;s accuracy and changed area against check points or a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Genauigkeit und veränderte Fläche einer Karte anhand von Prüfpunkten oder einer Referenz bestimmen</translation>
    </message>
    <message>
        <source>not installed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>nicht installiert</translation>
    </message>
    <message>
        <source>polygons outside which nothing is mapped</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygone, außerhalb derer nichts kartiert wird</translation>
    </message>
    <message>
        <source>polygons, for a table of changed area in each</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygone, für eine Tabelle der jeweils veränderten Fläche</translation>
    </message>
    <message>
        <source>polygons, lines, points or a label raster; may be given more than once</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygone, Linien, Punkte oder ein Klassenraster; mehrfach möglich</translation>
    </message>
    <message>
        <source>run a paper&apos;s protocol on a pair with a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das Versuchsprotokoll einer Publikation auf ein Bildpaar mit Referenz anwenden</translation>
    </message>
    <message>
        <source>run several models on the same samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>mehrere Modelle mit denselben Proben ausführen</translation>
    </message>
    <message>
        <source>the bands to use, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die zu verwendenden Kanäle, z. B. 1-6,8</translation>
    </message>
    <message>
        <source>the earlier image; the map gets its grid</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das frühere Bild; die Karte übernimmt sein Gitter</translation>
    </message>
    <message>
        <source>the field that holds the class (default: class)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das Feld mit der Klasse (Voreinstellung: class)</translation>
    </message>
    <message>
        <source>the field that names each zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das Feld mit den Zonennamen</translation>
    </message>
    <message>
        <source>the field that names kinds of change (default: kind)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das Feld mit den Veränderungsarten (Voreinstellung: kind)</translation>
    </message>
    <message>
        <source>the folder to write into</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das Ausgabeverzeichnis</translation>
    </message>
    <message>
        <source>the later image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das spätere Bild</translation>
    </message>
    <message>
        <source>the layer, in a file that has several</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>der Layer, wenn die Datei mehrere enthält</translation>
    </message>
    <message>
        <source>the loss went from {first} to {last}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>der Verlust ging von {first} auf {last}</translation>
    </message>
    <message>
        <source>the model.changescope of an earlier run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Datei model.changescope eines früheren Laufs</translation>
    </message>
    <message>
        <source>the same seed gives the same result</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>dieselbe Zufallssaat liefert dasselbe Ergebnis</translation>
    </message>
    <message>
        <source>train a model on samples, and map the change between two images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ein Modell mit Proben trainieren und die Veränderung zwischen zwei Bildern kartieren</translation>
    </message>
    <message>
        <source>values that mean changed, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Werte für „verändert“, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>values that mean unchanged, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Werte für „unverändert“, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>where the networks run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>wo die Netze laufen</translation>
    </message>
    <message>
        <source>write the points that are most worth labelling next</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Punkte schreiben, deren Zuordnung sich als Nächstes am meisten lohnt</translation>
    </message>
    <message>
        <source>{before} and {after} have too few clear pixels in common. Check the images, masks and area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} und {after} haben zu wenige gemeinsame wolkenfreie Pixel. Prüfen Sie Bilder, Masken und Gebiet.</translation>
    </message>
    <message>
        <source>{file} cannot be replaced. Close it in QGIS and other programs, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} kann nicht ersetzt werden. Schließen Sie die Datei in QGIS und anderen Programmen oder wählen Sie ein anderes Verzeichnis.</translation>
    </message>
    <message>
        <source>{file} cannot be written in this format. End its name with {suffix}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} kann nicht in diesem Format geschrieben werden. Lassen Sie den Namen auf {suffix} enden.</translation>
    </message>
    <message>
        <source>{file} does not exist. Check the path.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} existiert nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
        <source>{file} has no field &quot;{field}&quot;. Choose one of: {fields}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat kein Feld „{field}“. Zur Wahl stehen: {fields}.</translation>
    </message>
    <message>
        <source>{file} has no polygons. Choose a polygon layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} enthält keine Polygone. Wählen Sie einen Polygonlayer.</translation>
    </message>
    <message>
        <source>{file} has {count} changed samples but no unchanged one on the images. Draw at least two unchanged polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat auf den Bildern {count} veränderte Proben, aber keine unveränderte. Zeichnen Sie mindestens zwei unveränderte Polygone.</translation>
    </message>
    <message>
        <source>{file} has {count} unchanged samples but no changed one on the images. Draw at least two changed polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat auf den Bildern {count} unveränderte Proben, aber keine veränderte. Zeichnen Sie mindestens zwei veränderte Polygone.</translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist eine Eingabe und würde überschrieben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist eine Eingabe und würde überschrieben. Wählen Sie ein anderes Ausgabeverzeichnis.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a ChangeScope model. Choose the model.changescope of a finished run.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist beschädigt oder kein ChangeScope-Modell. Wählen Sie die Datei model.changescope eines abgeschlossenen Laufs.</translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the detection again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} fehlt oder ist beschädigt. Starten Sie die Erkennung erneut.</translation>
    </message>
    <message>
        <source>{file} is not part of the example and would be overwritten. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} gehört nicht zum Beispiel und würde überschrieben. Wählen Sie ein anderes Ausgabeverzeichnis.</translation>
    </message>
    <message>
        <source>{file} names {count} kinds of change, and the limit is {limit}. Merge some, or clear the field.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} nennt {count} Veränderungsarten, möglich sind höchstens {limit}. Fassen Sie einige zusammen oder leeren Sie das Feld.</translation>
    </message>
    <message>
        <source>{file} unpacks to more than {limit} MB, which no ChangeScope model does. Choose another.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist entpackt größer als {limit} MB, was auf kein ChangeScope-Modell zutrifft. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>{file}: these features lie under cloud or on no data, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: Diese Objekte liegen unter Wolken oder auf Leerwerten und wurden ausgelassen: {ids}.</translation>
    </message>
    <message>
        <source>{folder} is a file, not a folder. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} ist eine Datei, kein Verzeichnis. Wählen Sie ein anderes Ausgabeverzeichnis.</translation>
    </message>
    <message>
        <source>{folder} is read-only or cannot be made. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} ist schreibgeschützt oder kann nicht angelegt werden. Wählen Sie ein anderes Ausgabeverzeichnis.</translation>
    </message>
    <message>
        <source>{model} was left out. {reason}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} wurde ausgelassen. {reason}</translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Choose one of: {choices}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} darf nicht „{value}“ sein. Zur Wahl stehen: {choices}.</translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Give a whole number from 1 up.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} darf nicht „{value}“ sein. Geben Sie eine ganze Zahl ab 1 an.</translation>
    </message>
    <message>
        <source>{problem}. See &quot;{command} --help&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{problem}. Siehe &quot;{command} --help&quot;.</translation>
    </message>
    <message>
        <source>{size} GB, {cores} processor cores</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{size} GB, {cores} Prozessorkerne</translation>
    </message>
    <message>
        <source>{time} left</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>noch {time}</translation>
    </message>
    <message>
        <source>{value} is given as both changed and unchanged for {source}. Keep it in one class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{value} ist für {source} sowohl als verändert als auch als unverändert angegeben. Belassen Sie den Wert in nur einer Klasse.</translation>
    </message>
    <message>
        <source>A raster or vector layer of what really changed, or answered check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Raster- oder Vektorlayer der tatsächlichen Veränderung oder beantwortete Prüfpunkte.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Answer random points to get the real accuracy, and the area with its interval.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Beantworten Sie Zufallspunkte, um die tatsächliche Genauigkeit und die Fläche mit ihrem Intervall zu erhalten.</translation>
    </message>
    <message>
        <source>Apply model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Apply to other images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Auf andere Bilder anwenden</translation>
    </message>
    <message>
        <source>Ask for {fewest} to {most} check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fordern Sie {fewest} bis {most} Prüfpunkte an.</translation>
    </message>
    <message>
        <source>Assess</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bewerten</translation>
    </message>
    <message>
        <source>Band {number} of {file} is empty, but the model needs it. Train a model without that band.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanal {number} von {file} ist leer, das Modell benötigt ihn aber. Trainieren Sie ein Modell ohne diesen Kanal.</translation>
    </message>
    <message>
        <source>Bands left out of {file}: {bands} ({reason}).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ausgelassene Kanäle von {file}: {bands} ({reason}).</translation>
    </message>
    <message>
        <source>Change is so rare here that {count} points will probably not reach ±{precision} of its area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderung ist hier so selten, dass {count} Punkte ±{precision} ihrer Fläche wahrscheinlich nicht erreichen.</translation>
    </message>
    <message>
        <source>Check points answered &quot;cannot tell&quot; were left out: {count}. The changed share would be {least} if none of them changed, and {most} if all did.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prüfpunkte mit der Antwort „Unklar“ (&quot;cannot tell&quot;) wurden ausgelassen: {count}. Der veränderte Anteil wäre {least}, wenn keiner davon verändert ist, und {most}, wenn alle es sind.</translation>
    </message>
    <message>
        <source>Check points on training pixels were left out of the accuracy: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prüfpunkte auf Trainingspixeln wurden bei der Genauigkeit ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Choose a map and a reference.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie eine Karte und eine Referenz.</translation>
    </message>
    <message>
        <source>Choose a model file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie eine Modelldatei.</translation>
    </message>
    <message>
        <source>Cloud and shadow are left out, by the {coding} codes in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wolken und Schatten werden anhand der {coding}-Codes in {file} ausgelassen.</translation>
    </message>
    <message>
        <source>Compare with a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mit Referenz vergleichen</translation>
    </message>
    <message>
        <source>Draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Draw check points first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ziehen Sie zuerst Prüfpunkte.</translation>
    </message>
    <message>
        <source>Drawing check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prüfpunkte werden gezogen</translation>
    </message>
    <message>
        <source>Enough for a margin</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nach Fehlerspanne</translation>
    </message>
    <message>
        <source>Expect a margin of roughly ±{margin} of the changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zu erwarten ist eine Fehlerspanne von etwa ±{margin} der veränderten Fläche.</translation>
    </message>
    <message>
        <source>Fill the field &quot;class&quot; with &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot;, then run &quot;changescope assess&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tragen Sie im Feld &quot;class&quot; &quot;changed&quot;, &quot;unchanged&quot; oder &quot;cannot tell&quot; ein und führen Sie dann &quot;changescope assess&quot; aus.</translation>
    </message>
    <message>
        <source>Finish the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karte nachbearbeiten</translation>
    </message>
    <message>
        <source>Give the precision as a share of the changed area, such as 0.2 for ±20%.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Geben Sie die Präzision als Anteil der veränderten Fläche an, z. B. 0.2 für ±20 %.</translation>
    </message>
    <message>
        <source>Half the 95% interval, as a share of the changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Halbes 95-%-Intervall, als Anteil der veränderten Fläche.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has more cells than the header. Put values with commas in quotes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zeile {line} von {file} hat mehr Zellen als die Kopfzeile. Setzen Sie Werte mit Kommas in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has “{value}” for its place. Write coordinates as plain numbers.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zeile {line} von {file} gibt „{value}“ als Position an. Schreiben Sie Koordinaten als reine Zahlen.</translation>
    </message>
    <message>
        <source>Lower finds more change. Higher gives fewer false alarms.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Niedriger findet mehr Veränderung. Höher ergibt weniger Fehlalarme.</translation>
    </message>
    <message>
        <source>Map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Maps {before} and {after} without training. Choose other images in step 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kartiert {before} und {after} ohne Training. Andere Bilder wählen Sie in Schritt 1.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fehlerspanne</translation>
    </message>
    <message>
        <source>Measuring the accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Genauigkeit wird bestimmt</translation>
    </message>
    <message>
        <source>Model&apos;s threshold</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modellschwelle</translation>
    </message>
    <message>
        <source>Needed only where the classes are not 1 and 0, or plain words. Put commas between values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur nötig, wenn die Klassen nicht 1 und 0 oder eindeutige Wörter sind. Trennen Sie Werte durch Kommas.</translation>
    </message>
    <message>
        <source>No separate blocks {gap} pixels apart have both classes. Try a smaller gap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bei {gap} Pixeln Abstand gibt es keine getrennten Blöcke mit beiden Klassen. Versuchen Sie einen kleineren Abstand.</translation>
    </message>
    <message>
        <source>Not saved yet. Areas and check points still use the saved map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Noch nicht gespeichert. Flächen und Prüfpunkte beruhen weiter auf der gespeicherten Karte.</translation>
    </message>
    <message>
        <source>Not scored</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nicht bewertet</translation>
    </message>
    <message>
        <source>Only {count} of the {total} check points in {file} say &quot;changed&quot; or &quot;unchanged&quot;. Answer more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur bei {count} der {total} Prüfpunkte in {file} steht &quot;changed&quot; oder &quot;unchanged&quot;. Beantworten Sie weitere.</translation>
    </message>
    <message>
        <source>Only {percent}% of the pixels are clear on both dates. Check that the masks mark cloud, not ground.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur {percent} % der Pixel sind zu beiden Zeitpunkten wolkenfrei. Prüfen Sie, ob die Masken Wolken markieren und nicht den Boden.</translation>
    </message>
    <message>
        <source>Open report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bericht öffnen</translation>
    </message>
    <message>
        <source>Points that were added to {file} by hand are not random, and were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Von Hand zu {file} hinzugefügte Punkte sind nicht zufällig und wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Polygons, such as districts, for a table of the changed area in each.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygone, z. B. Bezirke, für eine Tabelle der jeweils veränderten Fläche.</translation>
    </message>
    <message>
        <source>Polygons: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygone: {file}</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Versuchsprotokoll</translation>
    </message>
    <message>
        <source>Random pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zufällige Pixel</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karte wird gelesen</translation>
    </message>
    <message>
        <source>Reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Reference pixels where the map has no data were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Referenzpixel, an denen die Karte keine Daten hat, wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Save map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karte speichern</translation>
    </message>
    <message>
        <source>Separate blocks</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Getrennte Blöcke</translation>
    </message>
    <message>
        <source>Set it to 0 to choose a margin instead.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Auf 0 setzen, um stattdessen eine Fehlerspanne zu wählen.</translation>
    </message>
    <message>
        <source>Smallest patch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mindestfläche</translation>
    </message>
    <message>
        <source>The bands of {before} and {after} do not correspond, so each date keeps its own.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Kanäle von {before} und {after} entsprechen einander nicht, daher behält jeder Zeitpunkt seine eigenen.</translation>
    </message>
    <message>
        <source>The file model.changescope in the folder of a run.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Datei model.changescope im Verzeichnis eines Laufs.</translation>
    </message>
    <message>
        <source>The layer {layer} of {file} is used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Layer {layer} aus {file} wird verwendet.</translation>
    </message>
    <message>
        <source>The map covers only the overlap of {before} and {after}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte deckt nur die Überlappung von {before} und {after} ab.</translation>
    </message>
    <message>
        <source>The map has changed, so its assessment was removed. Assess it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte hat sich geändert, daher wurde ihre Bewertung entfernt. Bewerten Sie sie erneut.</translation>
    </message>
    <message>
        <source>The map has room for only {count} check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte bietet nur Platz für {count} Prüfpunkte.</translation>
    </message>
    <message>
        <source>The map was trained on the check points of {file}, so they cannot test it. Draw new ones.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte wurde mit den Prüfpunkten aus {file} trainiert und lässt sich daher nicht mit ihnen prüfen. Ziehen Sie neue.</translation>
    </message>
    <message>
        <source>The minimum mapping unit. Smaller patches of change are removed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Mindestkartierfläche. Kleinere Veränderungsflächen werden entfernt.</translation>
    </message>
    <message>
        <source>The model file&apos;s list of bands is damaged. Train the model again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Kanalliste der Modelldatei ist beschädigt. Trainieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>The model looks {reach} pixels around, so it still sees across the gap of {gap}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Modell blickt {reach} Pixel weit und sieht daher noch über den Abstand von {gap} hinweg.</translation>
    </message>
    <message>
        <source>The paper prints no figure for this version of the scene and this amount of training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Publikation nennt keinen Wert für diese Version der Szene und diesen Trainingsumfang.</translation>
    </message>
    <message>
        <source>The samples are very large. An even choice of {count} of their pixels is used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Proben sind sehr groß. Es wird eine gleichmäßige Auswahl von {count} ihrer Pixel verwendet.</translation>
    </message>
    <message>
        <source>The sampling design in {file} was edited or mixed with another. Use a copy in which only the class differs.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Stichprobenplan in {file} wurde bearbeitet oder mit einem anderen vermischt. Verwenden Sie eine Kopie, in der nur die Klasse abweicht.</translation>
    </message>
    <message>
        <source>The seed must be 0 or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Zufallssaat muss mindestens 0 sein.</translation>
    </message>
    <message>
        <source>The separate blocks held fewer training pixels than the protocol asks for.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die getrennten Blöcke enthielten weniger Trainingspixel, als das Versuchsprotokoll verlangt.</translation>
    </message>
    <message>
        <source>There is no data here. Click where both images are clear.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hier gibt es keine Daten. Klicken Sie dorthin, wo beide Bilder wolkenfrei sind.</translation>
    </message>
    <message>
        <source>These check points were moved, so their answers were left out: {points}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Prüfpunkte wurden verschoben, daher wurden ihre Antworten ausgelassen: {points}.</translation>
    </message>
    <message>
        <source>This map was made from {before} and {after}. Choose those images to answer its check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Karte wurde aus {before} und {after} erstellt. Wählen Sie diese Bilder, um ihre Prüfpunkte zu beantworten.</translation>
    </message>
    <message>
        <source>This run&apos;s map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karte dieses Laufs</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Threshold preview (not saved)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Schwellenvorschau (nicht gespeichert)</translation>
    </message>
    <message>
        <source>Threshold: {value}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Schwelle: {value}</translation>
    </message>
    <message>
        <source>Unanswered check points: {count}. The figures hold only if the others were answered in order.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Unbeantwortete Prüfpunkte: {count}. Die Werte gelten nur, wenn die übrigen der Reihe nach beantwortet wurden.</translation>
    </message>
    <message>
        <source>Values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Values of the map that mean changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kartenwerte für „verändert“</translation>
    </message>
    <message>
        <source>Values of the map that mean unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kartenwerte für „unverändert“</translation>
    </message>
    <message>
        <source>Zone name</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zonenname</translation>
    </message>
    <message>
        <source>Zones: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zonen: {file}</translation>
    </message>
    <message>
        <source>a .gpkg, .geojson or .shp file to write</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die zu schreibende .gpkg-, .geojson- oder .shp-Datei</translation>
    </message>
    <message>
        <source>a mask of unchanged pixels, if REFERENCE marks only change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>eine Maske unveränderter Pixel, falls REFERENCE nur Veränderung markiert</translation>
    </message>
    <message>
        <source>answered check points, or a raster or vector layer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>beantwortete Prüfpunkte oder ein Raster- oder Vektorlayer</translation>
    </message>
    <message>
        <source>constant</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>konstant</translation>
    </message>
    <message>
        <source>default: the model&apos;s own, or cdformer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Voreinstellung: das des Modells, sonst cdformer</translation>
    </message>
    <message>
        <source>empty</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>leer</translation>
    </message>
    <message>
        <source>how many points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Anzahl der Punkte</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>nicht gewählt</translation>
    </message>
    <message>
        <source>not usable on the other date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>zum anderen Zeitpunkt nicht nutzbar</translation>
    </message>
    <message>
        <source>on the bad-band list</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>auf der Liste fehlerhafter Kanäle</translation>
    </message>
    <message>
        <source>pure noise</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>reines Rauschen</translation>
    </message>
    <message>
        <source>quality or transparency band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Qualitäts- oder Transparenzkanal</translation>
    </message>
    <message>
        <source>the folder of a finished run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das Verzeichnis eines abgeschlossenen Laufs</translation>
    </message>
    <message>
        <source>the folder of a finished run, or any change raster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das Verzeichnis eines abgeschlossenen Laufs oder ein beliebiges Veränderungsraster</translation>
    </message>
    <message>
        <source>the raster&apos;s values that mean changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Rasterwerte für „verändert“</translation>
    </message>
    <message>
        <source>the raster&apos;s values that mean unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Rasterwerte für „unverändert“</translation>
    </message>
    <message>
        <source>the true map: a raster, polygons or a .mat file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die wahre Karte: ein Raster, Polygone oder eine .mat-Datei</translation>
    </message>
    <message>
        <source>train on this many pixels of each class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>mit so vielen Pixeln jeder Klasse trainieren</translation>
    </message>
    <message>
        <source>train on this share of each class, such as 0.03</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>mit diesem Anteil jeder Klasse trainieren, z. B. 0.03</translation>
    </message>
    <message>
        <source>{after} was warped onto the grid of {before}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{after} wurde auf das Gitter von {before} transformiert.</translation>
    </message>
    <message>
        <source>{answered} of {total} points are answered.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{answered} von {total} Punkten sind beantwortet.</translation>
    </message>
    <message>
        <source>{before} and {after} are the same image. Choose images of two dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} und {after} sind dasselbe Bild. Wählen Sie Bilder von zwei Zeitpunkten.</translation>
    </message>
    <message>
        <source>{before} and {after} do not overlap. Check that they show the same place, and their CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} und {after} überlappen sich nicht. Prüfen Sie ihr KBS und ob sie denselben Ort zeigen.</translation>
    </message>
    <message>
        <source>{before} and {after} have no pixel with data on both dates. Check their masks, no data and area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} und {after} haben kein Pixel mit Daten zu beiden Zeitpunkten. Prüfen Sie Masken, Leerwerte und Gebiet.</translation>
    </message>
    <message>
        <source>{count} bands were matched by wavelength.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} Kanäle wurden nach Wellenlänge zugeordnet.</translation>
    </message>
    <message>
        <source>{count} check points: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} Prüfpunkte: {file}</translation>
    </message>
    <message>
        <source>{file} cannot have the class “{value}”. Give changed or unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} kann nicht die Klasse „{value}“ haben. Geben Sie changed oder unchanged an.</translation>
    </message>
    <message>
        <source>{file} covers no part of the images. Check its place and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} deckt keinen Teil der Bilder ab. Prüfen Sie Lage und KBS.</translation>
    </message>
    <message>
        <source>{file} covers only pixels that the map was trained on. Use other data, or check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} deckt nur Pixel ab, mit denen die Karte trainiert wurde. Verwenden Sie andere Daten oder Prüfpunkte.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {bands} bands or {pixels} pixels. Use a part of it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} überschreitet die Grenze von {bands} Kanälen oder {pixels} Pixeln. Verwenden Sie einen Teil davon.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {count} features. Use a selection of them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} überschreitet die Grenze von {count} Objekten. Verwenden Sie eine Auswahl davon.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {count} values in a MATLAB array. Save it as GeoTIFF or ENVI.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} überschreitet die Grenze von {count} Werten in einem MATLAB-Array. Speichern Sie die Datei als GeoTIFF oder ENVI.</translation>
    </message>
    <message>
        <source>{file} has bands 1 to {count}, so “{bands}” cannot be used. Give numbers such as 1-3,5.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat die Kanäle 1 bis {count}, daher ist „{bands}“ nicht verwendbar. Geben Sie Nummern wie 1-3,5 an.</translation>
    </message>
    <message>
        <source>{file} has no CRS. It is taken to be {crs}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat kein KBS. Es wird {crs} angenommen.</translation>
    </message>
    <message>
        <source>{file} has no columns of coordinates. Name them x and y, or longitude and latitude, or WKT.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat keine Koordinatenspalten. Nennen Sie sie x und y, longitude und latitude oder WKT.</translation>
    </message>
    <message>
        <source>{file} has no data. Choose another map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} enthält keine Daten. Wählen Sie eine andere Karte.</translation>
    </message>
    <message>
        <source>{file} has no field “{field}”. Choose one of its fields: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat kein Feld „{field}“. Wählen Sie eines der Felder: {names}.</translation>
    </message>
    <message>
        <source>{file} has no georeferencing. The images are of one size, and are taken as aligned.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist nicht georeferenziert. Die Bilder sind gleich groß und gelten als deckungsgleich.</translation>
    </message>
    <message>
        <source>{file} has no layer with geometry. Choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat keinen Layer mit Geometrie. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>{file} has no layer {layer}. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat keinen Layer {layer}. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>{file} has no usable band where the images overlap: all are empty or constant. Check the file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat im Überlappungsbereich der Bilder keinen nutzbaren Kanal: Alle sind leer oder konstant. Prüfen Sie die Datei.</translation>
    </message>
    <message>
        <source>{file} has no variable {name}. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat keine Variable {name}. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>{file} has only one class, so most figures mean little.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat nur eine Klasse, daher sagen die meisten Werte wenig aus.</translation>
    </message>
    <message>
        <source>{file} has several layers ({names}). Choose one, as in “{example}”.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat mehrere Layer ({names}). Wählen Sie einen, z. B. „{example}“.</translation>
    </message>
    <message>
        <source>{file} has strata but no sampling design, so its points are not weighted by area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat Schichten, aber keinen Stichprobenplan, daher werden die Punkte nicht nach Fläche gewichtet.</translation>
    </message>
    <message>
        <source>{file} has the values {values}, so it is no mask of one class. Say which mean changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat die Werte {values} und ist daher keine Maske einer einzelnen Klasse. Geben Sie an, welche „verändert“ bedeuten.</translation>
    </message>
    <message>
        <source>{file} has too few pixels outside the training samples to draw check points. Map a larger area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat außerhalb der Trainingsproben zu wenige Pixel, um Prüfpunkte zu ziehen. Kartieren Sie ein größeres Gebiet.</translation>
    </message>
    <message>
        <source>{file} has {count} bands that do not match the {needed} that the model was trained on. Use images of the same sensor, or choose the bands.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat {count} Kanäle, die nicht zu den {needed} passen, mit denen das Modell trainiert wurde. Verwenden Sie Bilder desselben Sensors oder wählen Sie die Kanäle aus.</translation>
    </message>
    <message>
        <source>{file} holds answers or other data, and is never overwritten. Choose another file name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} enthält Antworten oder andere Daten und wird nie überschrieben. Wählen Sie einen anderen Dateinamen.</translation>
    </message>
    <message>
        <source>{file} holds no image. Choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} enthält kein Bild. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>{file} holds several rasters ({names}). Choose one, as in {example}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} enthält mehrere Raster ({names}). Wählen Sie eines, z. B. {example}.</translation>
    </message>
    <message>
        <source>{file} is a header with no data file beside it. Choose the data file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist ein Header ohne zugehörige Datendatei. Wählen Sie die Datendatei.</translation>
    </message>
    <message>
        <source>{file} is not a MATLAB file that can be read, or is damaged. Save it again from MATLAB.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist keine lesbare MATLAB-Datei oder ist beschädigt. Speichern Sie sie erneut in MATLAB.</translation>
    </message>
    <message>
        <source>{file} is not a map of classes. Choose a raster with one band and a few values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist keine Klassenkarte. Wählen Sie ein Raster mit einem Kanal und wenigen Werten.</translation>
    </message>
    <message>
        <source>{file} is not a raster that can be read, or is damaged. Check that it opens in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist kein lesbares Raster oder ist beschädigt. Prüfen Sie, ob sich die Datei in QGIS öffnen lässt.</translation>
    </message>
    <message>
        <source>{file} is not a vector layer that can be read, or is damaged. Check that it opens in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist kein lesbarer Vektorlayer oder ist beschädigt. Prüfen Sie, ob sich die Datei in QGIS öffnen lässt.</translation>
    </message>
    <message>
        <source>{file} is truncated or damaged. Copy or download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist unvollständig oder beschädigt. Kopieren Sie die Datei erneut oder laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <source>{file} is {size} pixels, not {wanted}, and without georeferencing on both they cannot be aligned. Georeference them, or cut them to one size.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat {size} Pixel statt {wanted}, und ohne Georeferenzierung beider Dateien lassen sie sich nicht zur Deckung bringen. Georeferenzieren Sie sie oder schneiden Sie sie auf dieselbe Größe zu.</translation>
    </message>
    <message>
        <source>{file} lacks its .shx file. Copy all the files of the shapefile together.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zu {file} fehlt die .shx-Datei. Kopieren Sie alle Dateien des Shapefiles zusammen.</translation>
    </message>
    <message>
        <source>{file} must end in .gpkg, .geojson or .shp.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} muss auf .gpkg, .geojson oder .shp enden.</translation>
    </message>
    <message>
        <source>{file} was drawn for another map of this area. The figures hold only if both maps are of the same dates, and this one was not tuned to the answers.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} wurde für eine andere Karte dieses Gebiets gezogen. Die Werte gelten nur, wenn beide Karten dieselben Zeitpunkte zeigen und diese nicht auf die Antworten abgestimmt wurde.</translation>
    </message>
    <message>
        <source>{file} was drawn for another map, of other images or another area. Draw check points for this one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} wurde für eine andere Karte gezogen, mit anderen Bildern oder einem anderen Gebiet. Ziehen Sie Prüfpunkte für diese Karte.</translation>
    </message>
    <message>
        <source>{file} was made by a newer ChangeScope. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} stammt aus einem neueren ChangeScope. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
        <source>{file} was shifted by {columns} columns and {rows} rows. This was corrected.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} war um {columns} Spalten und {rows} Zeilen versetzt. Das wurde korrigiert.</translation>
    </message>
    <message>
        <source>{file}: these features have no class, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: Diese Objekte haben keine Klasse und wurden ausgelassen: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features have no geometry, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: Diese Objekte haben keine Geometrie und wurden ausgelassen: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features lie outside the images, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: Diese Objekte liegen außerhalb der Bilder und wurden ausgelassen: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features overlap but disagree, so their shared pixels were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: Diese Objekte überlappen und widersprechen sich, daher wurden ihre gemeinsamen Pixel ausgelassen: {ids}.</translation>
    </message>
    <message>
        <source>{folder} holds another run, whose report would be lost. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} enthält einen anderen Lauf, dessen Bericht verloren ginge. Wählen Sie ein anderes Ausgabeverzeichnis.</translation>
    </message>
    <message>
        <source>{folder} holds band {name} more than once ({files}). Keep one image in each folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} enthält Kanal {name} mehrfach ({files}). Legen Sie in jedem Verzeichnis nur ein Bild ab.</translation>
    </message>
    <message>
        <source>{folder} holds no band files of one image. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} enthält keine Kanaldateien eines Bildes. Wählen Sie ein anderes Verzeichnis.</translation>
    </message>
    <message>
        <source>{folder} is not one image: {name} has several bands or covers other ground. Choose one file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} ist kein einzelnes Bild: {name} hat mehrere Kanäle oder zeigt ein anderes Gebiet. Wählen Sie eine einzelne Datei.</translation>
    </message>
    <message>
        <source>{folder} is not the folder of a finished run. Choose one that holds probability.tif and report.json.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} ist nicht das Verzeichnis eines abgeschlossenen Laufs. Wählen Sie eines, das probability.tif und report.json enthält.</translation>
    </message>
    <message>
        <source>{model} in its paper, on {scene}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} laut Publikation, auf {scene}</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no-data values that only QGIS knows. Export it, and choose the copy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{name}“ hat Leerwerte, die nur QGIS kennt. Exportieren Sie den Layer und wählen Sie die Kopie.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a scratch layer, and is lost when QGIS closes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{name}“ ist ein Temporärlayer und geht beim Beenden von QGIS verloren.</translation>
    </message>
    <message>
        <source>A model trained without this sample gives it the other class. Look at it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein ohne diese Probe trainiertes Modell ordnet sie der anderen Klasse zu. Sehen Sie sie sich noch einmal an.</translation>
    </message>
    <message>
        <source>A new layer, when you draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Neuer Layer beim Zeichnen</translation>
    </message>
    <message>
        <source>Add this map to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Karte zum Projekt hinzufügen</translation>
    </message>
    <message>
        <source>After (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nachher (simuliert)</translation>
    </message>
    <message>
        <source>After bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanäle nachher</translation>
    </message>
    <message>
        <source>After each edit, show the change that Quick finds in view</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nach jeder Bearbeitung die Veränderung zeigen, die „Schnell“ in der Ansicht findet</translation>
    </message>
    <message>
        <source>After mask</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Maske nachher</translation>
    </message>
    <message>
        <source>All usable bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alle nutzbaren</translation>
    </message>
    <message>
        <source>Ask for 1 to {most} points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fordern Sie 1 bis {most} Punkte an.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Band numbers, such as 1-6, 8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanalnummern, z. B. 1-6, 8</translation>
    </message>
    <message>
        <source>Bands, cloud masks and area of interest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanäle, Wolkenmasken und Untersuchungsgebiet</translation>
    </message>
    <message>
        <source>Before (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorher (simuliert)</translation>
    </message>
    <message>
        <source>Before bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanäle vorher</translation>
    </message>
    <message>
        <source>Before mask</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Maske vorher</translation>
    </message>
    <message>
        <source>Cancelled. Earlier results are untouched.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abgebrochen. Frühere Ergebnisse bleiben erhalten.</translation>
    </message>
    <message>
        <source>Cascade, for large images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kaskade, für große Bilder</translation>
    </message>
    <message>
        <source>Change magnitude</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderungsstärke</translation>
    </message>
    <message>
        <source>Choose two or more models.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie mindestens zwei Modelle.</translation>
    </message>
    <message>
        <source>Choosing points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Punkte werden gewählt</translation>
    </message>
    <message>
        <source>Class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Click Install in step 3 first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Klicken Sie zuerst in Schritt 3 auf „Installieren“.</translation>
    </message>
    <message>
        <source>Click a pixel to take the similar ones around it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Pixel anklicken, um die ähnlichen ringsum zu erfassen.</translation>
    </message>
    <message>
        <source>Click each corner, and right-click to finish.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Jede Ecke anklicken, mit Rechtsklick abschließen.</translation>
    </message>
    <message>
        <source>Close</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Cloud and shadow: polygons, a mask or a quality band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wolken und Schatten: Polygone, eine Maske oder ein Qualitätskanal</translation>
    </message>
    <message>
        <source>Colours</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Compact: for a few polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kompakt: wenige Polygone</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vergleich…</translation>
    </message>
    <message>
        <source>Default</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Voreinstellung</translation>
    </message>
    <message>
        <source>Details are in the Log Messages panel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Einzelheiten stehen im Bedienfeld „Protokoll“.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>Doubtful samples: {count}. See the list.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fragliche Proben: {count}. Siehe Liste.</translation>
    </message>
    <message>
        <source>Drag a line between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eine Trennlinie zwischen den Zeitpunkten ziehen</translation>
    </message>
    <message>
        <source>Draw samples of this class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Proben dieser Klasse zeichnen</translation>
    </message>
    <message>
        <source>Each network takes minutes, and the other models seconds.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Jedes Netz braucht Minuten, die anderen Modelle Sekunden.</translation>
    </message>
    <message>
        <source>False colour</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falschfarben</translation>
    </message>
    <message>
        <source>False colour needs a near-infrared band of known wavelength in both images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falschfarben erfordern in beiden Bildern einen Nahinfrarotkanal mit bekannter Wellenlänge.</translation>
    </message>
    <message>
        <source>Find doubtful</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fragliche finden</translation>
    </message>
    <message>
        <source>Flag samples that a model trained without them contradicts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Proben markieren, denen ein ohne sie trainiertes Modell widerspricht</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wechsel</translation>
    </message>
    <message>
        <source>Folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>Freehand</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Freihand</translation>
    </message>
    <message>
        <source>From a stratified random sample of the map, weighted by area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aus einer geschichteten Zufallsstichprobe der Karte, nach Fläche gewichtet.</translation>
    </message>
    <message>
        <source>Give it the other class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der anderen Klasse zuordnen</translation>
    </message>
    <message>
        <source>Grey bands are not used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Graue Kanäle werden nicht verwendet.</translation>
    </message>
    <message>
        <source>Grow</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Region</translation>
    </message>
    <message>
        <source>Hints</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Hold the button down, and draw an outline.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Maustaste gedrückt halten und einen Umriss zeichnen.</translation>
    </message>
    <message>
        <source>Kind field</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Artfeld</translation>
    </message>
    <message>
        <source>List</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Live preview</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Live-Vorschau</translation>
    </message>
    <message>
        <source>Load example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Beispiel laden</translation>
    </message>
    <message>
        <source>Manual</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Move the cursor over the map, or select a sample in the list.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bewegen Sie den Mauszeiger über die Karte oder wählen Sie eine Probe in der Liste.</translation>
    </message>
    <message>
        <source>Name its kind of change…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderungsart benennen…</translation>
    </message>
    <message>
        <source>Name the kinds of change to get a map of them too</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Benennen Sie die Veränderungsarten, um auch davon eine Karte zu erhalten</translation>
    </message>
    <message>
        <source>New sample layer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Neuer Probenlayer</translation>
    </message>
    <message>
        <source>No result yet. Click Run to map the change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Noch kein Ergebnis. Klicken Sie auf „Starten“, um die Veränderung zu kartieren.</translation>
    </message>
    <message>
        <source>No sample looks doubtful.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Keine Probe erscheint fraglich.</translation>
    </message>
    <message>
        <source>Off</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aus</translation>
    </message>
    <message>
        <source>On</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein</translation>
    </message>
    <message>
        <source>One layer per class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Layer je Klasse</translation>
    </message>
    <message>
        <source>Only the first {count} are listed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur die ersten {count} werden aufgelistet.</translation>
    </message>
    <message>
        <source>Open a simulated pair of images with samples, ready to run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein simuliertes Bildpaar mit Proben öffnen, bereit zum Starten</translation>
    </message>
    <message>
        <source>Open an image…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bild öffnen…</translation>
    </message>
    <message>
        <source>Open folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>Optional, such as built or flooded</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Optional, z. B. bebaut oder überflutet</translation>
    </message>
    <message>
        <source>Paper: as published</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wie publiziert</translation>
    </message>
    <message>
        <source>Plot the pixel under the cursor, or the selected sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Spektrum des Pixels unter dem Mauszeiger oder der gewählten Probe zeigen</translation>
    </message>
    <message>
        <source>Points: {count}, in {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Punkte: {count}, in {file}</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygon</translation>
    </message>
    <message>
        <source>QGIS cannot show &quot;{name}&quot;. Convert it to a GeoTIFF.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>QGIS kann „{name}“ nicht anzeigen. Wandeln Sie die Datei in ein GeoTIFF um.</translation>
    </message>
    <message>
        <source>Result</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Run several models on the same samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mehrere Modelle mit denselben Proben ausführen</translation>
    </message>
    <message>
        <source>Sample {id}: mean and spread of {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Probe {id}: Mittelwert und Streuung von {count} Pixeln.</translation>
    </message>
    <message>
        <source>Samples (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Proben (simuliert)</translation>
    </message>
    <message>
        <source>Selected features only</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur gewählte Objekte</translation>
    </message>
    <message>
        <source>Selected features, and one layer per class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gewählte Objekte und ein Layer je Klasse</translation>
    </message>
    <message>
        <source>Show both dates with the same bands and stretch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Beide Zeitpunkte mit denselben Kanälen und derselben Streckung zeigen</translation>
    </message>
    <message>
        <source>Show where the dates differ most</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zeigen, wo sich die Zeitpunkte am stärksten unterscheiden</translation>
    </message>
    <message>
        <source>Skip</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Startet…</translation>
    </message>
    <message>
        <source>Suggest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorschlag</translation>
    </message>
    <message>
        <source>Suggested spots</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorgeschlagene Stellen</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wischen</translation>
    </message>
    <message>
        <source>Switch between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zwischen den Zeitpunkten umschalten</translation>
    </message>
    <message>
        <source>The images have changed since {folder} was made. Run the detection again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Bilder haben sich geändert, seit {folder} erstellt wurde. Starten Sie die Erkennung erneut.</translation>
    </message>
    <message>
        <source>The layers&apos; own styles</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eigene Stile der Layer</translation>
    </message>
    <message>
        <source>The model&apos;s options, the folder for results, and set-up</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelloptionen, Ergebnisverzeichnis und Einrichtung</translation>
    </message>
    <message>
        <source>The pixel under the cursor.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Pixel unter dem Mauszeiger.</translation>
    </message>
    <message>
        <source>The same seed gives the same map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dieselbe Zufallssaat liefert dieselbe Karte</translation>
    </message>
    <message>
        <source>The sample is saved, but the layer&apos;s filter hides it, so it is not used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Probe ist gespeichert, wird aber vom Filter des Layers ausgeblendet und daher nicht verwendet.</translation>
    </message>
    <message>
        <source>This model needs PyTorch. Install it in step 3, or choose Quick.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dieses Modell benötigt PyTorch. Installieren Sie es in Schritt 3 oder wählen Sie „Schnell“.</translation>
    </message>
    <message>
        <source>This model&apos;s own options</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Optionen dieses Modells</translation>
    </message>
    <message>
        <source>This sample lies where the images have no data.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Probe liegt dort, wo die Bilder keine Daten haben.</translation>
    </message>
    <message>
        <source>Time</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>True colour</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Echtfarben</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wird aktualisiert…</translation>
    </message>
    <message>
        <source>Using your own Python.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ihr eigenes Python wird verwendet.</translation>
    </message>
    <message>
        <source>Walk through the spots that are most worth labelling</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Stellen durchgehen, deren Zuordnung sich am meisten lohnt</translation>
    </message>
    <message>
        <source>Where new sample layers and results are saved</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wo neue Probenlayer und Ergebnisse gespeichert werden</translation>
    </message>
    <message>
        <source>Zoom in to preview the whole view.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zoomen Sie hinein, damit die Vorschau die ganze Ansicht abdeckt.</translation>
    </message>
    <message>
        <source>Zoom to the sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zur Probe zoomen</translation>
    </message>
    <message>
        <source>Zoom to, relabel and delete samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zu Proben zoomen, sie neu zuordnen und löschen</translation>
    </message>
    <message>
        <source>about {time} left</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>noch etwa {time}</translation>
    </message>
    <message>
        <source>band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>{count} h</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} h</translation>
    </message>
    <message>
        <source>{count} min</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} min</translation>
    </message>
    <message>
        <source>{count} s</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} s</translation>
    </message>
    <message>
        <source>{count} · {pixels} px</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} · {pixels} px</translation>
    </message>
    <message>
        <source>{file} lacks a class where the images have data. Give its values with --changed and --unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>In {file} fehlt eine Klasse, wo die Bilder Daten haben. Geben Sie die Werte mit --changed und --unchanged an.</translation>
    </message>
    <message>
        <source>{file} seems shifted by {columns} columns and {rows} rows, and was not moved. Edges may show as change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} scheint um {columns} Spalten und {rows} Zeilen versetzt zu sein und wurde nicht verschoben. Kanten können als Veränderung erscheinen.</translation>
    </message>
    <message>
        <source>Align the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder aneinander ausrichten</translation>
    </message>
    <message>
        <source>Quick classifies the clear pixels, and the network only the uncertain ones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„Schnell“ klassifiziert die eindeutigen Pixel, das Netz nur die unsicheren</translation>
    </message>
    <message>
        <source>Cross-validate a network on all folds (slower)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Netz auf allen Teilmengen kreuzvalidieren (langsamer)</translation>
    </message>
    <message>
        <source>Run the network only where the quick model is uncertain</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Netz nur dort anwenden, wo das Modell „Schnell“ unsicher ist</translation>
    </message>
    <message>
        <source>an option of the model, as &quot;changescope models&quot; lists them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>eine Option des Modells, wie „changescope models“ sie auflistet</translation>
    </message>
    <message>
        <source>cross-validate the networks on all folds (slower)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Netze auf allen Teilmengen kreuzvalidieren (langsamer)</translation>
    </message>
    <message>
        <source>how many random splits to train and test on</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Anzahl zufälliger Aufteilungen in Training und Test</translation>
    </message>
    <message>
        <source>run the network only where the quick model is uncertain</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das Netz nur dort anwenden, wo das Modell „Schnell“ unsicher ist</translation>
    </message>
    <message>
        <source>the buffer between training and test blocks, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>der Puffer zwischen Trainings- und Testblöcken, in Pixeln</translation>
    </message>
    <message>
        <source>the margin of error to aim for, as a share of the changed area (default: 0.2)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die angestrebte Fehlerspanne, als Anteil der veränderten Fläche (Vorgabe: 0.2)</translation>
    </message>
    <message>
        <source>the models, with commas between them (default: all but the networks)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Modelle, durch Kommas getrennt (Vorgabe: alle außer den Netzen)</translation>
    </message>
    <message>
        <source>All models were tested on the same {count} held-out samples. Such figures overstate the accuracy, and small differences between them are chance.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alle Modelle wurden an denselben {count} zurückgehaltenen Proben getestet. Solche Werte überschätzen die Genauigkeit, und kleine Unterschiede zwischen ihnen sind Zufall.</translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels of held-out samples, which overstate the accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Konfusionsmatrix in Pixeln zurückgehaltener Proben, die die Genauigkeit überschätzen</translation>
    </message>
    <message>
        <source>These cross-validation figures overstate the accuracy, because training samples are drawn where the class is obvious. Check points give an unbiased estimate.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Werte der Kreuzvalidierung überschätzen die Genauigkeit, weil Trainingsproben dort gezeichnet werden, wo die Klasse eindeutig ist. Prüfpunkte liefern eine unverzerrte Schätzung.</translation>
    </message>
    <message>
        <source>{model} under the protocol of {paper}. Training pixels: {amount}. Repeats: {repeats}. A random split overstates accuracy, because test pixels lie next to training pixels. With separate blocks, they lie more than {gap} pixels apart.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} nach dem Versuchsprotokoll von {paper}. Trainingspixel: {amount}. Wiederholungen: {repeats}. Eine zufällige Aufteilung überschätzt die Genauigkeit, weil Testpixel neben Trainingspixeln liegen. Bei getrennten Blöcken liegen sie mehr als {gap} Pixel auseinander.</translation>
    </message>
    <message>
        <source>Copying the encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Encoder wird kopiert</translation>
    </message>
    <message>
        <source>Download</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>Downloading the encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Encoder wird heruntergeladen</translation>
    </message>
    <message>
        <source>Downloads the weights of the encoder that the model Deep uses, or copies them from a folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lädt die Gewichte des Encoders für das Modell Deep herunter oder kopiert sie aus einem Ordner.</translation>
    </message>
    <message>
        <source>Either download the encoder or give its folder, but not both.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Laden Sie den Encoder herunter oder geben Sie seinen Ordner an, aber nicht beides.</translation>
    </message>
    <message>
        <source>Folder with model.safetensors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ordner mit model.safetensors</translation>
    </message>
    <message>
        <source>Folder with model.safetensors (empty to download it)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ordner mit model.safetensors (leer zum Herunterladen)</translation>
    </message>
    <message>
        <source>From a folder…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aus einem Ordner…</translation>
    </message>
    <message>
        <source>Install the pretrained encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vortrainierten Encoder installieren</translation>
    </message>
    <message>
        <source>The download is damaged, or a proxy changed it. Download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Download ist beschädigt, oder ein Proxy hat ihn verändert. Laden Sie ihn erneut herunter.</translation>
    </message>
    <message>
        <source>The encoder could not be downloaded ({cause}). Check the connection and the proxy, or fetch {url} on another computer and choose its folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Encoder konnte nicht heruntergeladen werden ({cause}). Prüfen Sie Verbindung und Proxy, oder laden Sie {url} auf einem anderen Computer und wählen Sie den Ordner.</translation>
    </message>
    <message>
        <source>The encoder could not be saved in &quot;{folder}&quot; ({cause}). Free some space there, or name another folder in the variable HF_HUB_CACHE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Encoder konnte nicht in „{folder}“ gespeichert werden ({cause}). Schaffen Sie dort Platz, oder nennen Sie in der Variablen HF_HUB_CACHE einen anderen Ordner.</translation>
    </message>
    <message>
        <source>The encoder is Meta&apos;s {name}: {size} MB from huggingface.co, under the licence {licence}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Encoder ist {name} von Meta: {size} MB von huggingface.co, unter der Lizenz {licence}.</translation>
    </message>
    <message>
        <source>The model was trained with an encoder that this version does not have. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Modell wurde mit einem Encoder trainiert, den diese Version nicht hat. Aktualisieren Sie das Plugin.</translation>
    </message>
    <message>
        <source>The package &quot;transformers&quot; does not start ({cause}). Install it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Paket „transformers“ startet nicht ({cause}). Installieren Sie es erneut.</translation>
    </message>
    <message>
        <source>The pretrained encoder is ready.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der vortrainierte Encoder ist bereit.</translation>
    </message>
    <message>
        <source>The pretrained encoder needs the package &quot;transformers&quot;. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the panel, or run &quot;pip install transformers&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der vortrainierte Encoder benötigt das Paket „transformers“. Wählen Sie im Bedienfeld unter „Einrichtung“ „Installieren oder reparieren“, oder führen Sie &quot;pip install transformers&quot; aus.</translation>
    </message>
    <message>
        <source>The weights are in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Gewichte liegen in {file}.</translation>
    </message>
    <message>
        <source>The weights of the pretrained encoder {name} are missing or damaged. Download them in step 3 of the panel, or with &quot;changescope encoder --download&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Gewichte des vortrainierten Encoders {name} fehlen oder sind beschädigt. Laden Sie sie in Schritt 3 des Bedienfelds oder mit &quot;changescope encoder --download&quot; herunter.</translation>
    </message>
    <message>
        <source>This model finds buildings and other shapes better with its pretrained encoder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mit seinem vortrainierten Encoder findet dieses Modell Gebäude und andere Formen besser.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>copy the weights from this folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Gewichte aus diesem Ordner kopieren</translation>
    </message>
    <message>
        <source>download the pretrained encoder, or take it from a folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>den vortrainierten Encoder herunterladen oder aus einem Ordner übernehmen</translation>
    </message>
    <message>
        <source>download the weights from the model hub</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Gewichte vom Modell-Hub herunterladen</translation>
    </message>
    <message>
        <source>{file} does not hold the weights of {name}. Choose the folder into which you saved {url}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} enthält nicht die Gewichte von {name}. Wählen Sie den Ordner, in dem Sie {url} gespeichert haben.</translation>
    </message>
    <message>
        <source>{file} is damaged. Get it again with the Processing algorithm &quot;Install the pretrained encoder&quot;, or with &quot;changescope encoder --download&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist beschädigt. Holen Sie die Datei erneut mit dem Verarbeitungsalgorithmus „Vortrainierten Encoder installieren“ oder mit &quot;changescope encoder --download&quot;.</translation>
    </message>
    <message>
        <source>log the versions, settings, inputs and stages to standard error, for a bug report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Versionen, Einstellungen, Eingaben und Schritte für einen Fehlerbericht auf die Standardfehlerausgabe schreiben</translation>
    </message>
    <message>
        <source>Canonical correlation of the dates, which also works across sensors. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanonische Korrelation der Zeitpunkte, die auch zwischen Sensoren funktioniert. Benötigt keine Proben.</translation>
    </message>
    <message>
        <source>Change in the band combinations that vary least between the dates. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderung in den Kanalkombinationen, die zwischen den Zeitpunkten am wenigsten variieren. Benötigt keine Proben.</translation>
    </message>
    <message>
        <source>Clusters patches of the difference image, which suppresses speckle. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Clustert Ausschnitte des Differenzbilds, was Speckle unterdrückt. Benötigt keine Proben.</translation>
    </message>
    <message>
        <source>The angle between the two spectra, which ignores illumination. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Winkel zwischen den beiden Spektren, unabhängig von der Beleuchtung. Benötigt keine Proben.</translation>
    </message>
    <message>
        <source>The magnitude of each pixel&apos;s spectral difference. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Betrag der spektralen Differenz jedes Pixels. Benötigt keine Proben.</translation>
    </message>
    <message>
        <source>more no-data values, as in 0,250..255; &quot;declared&quot; turns off the search for undeclared fill</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>weitere Leerwerte, etwa 0,250..255; &quot;declared&quot; schaltet die Suche nach nicht deklarierten Füllwerten aus</translation>
    </message>
    <message>
        <source>the image&apos;s CRS, if the file&apos;s is missing or wrong</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das KBS des Bildes, falls das der Datei fehlt oder falsch ist</translation>
    </message>
    <message>
        <source>{file} has no band {number}. Correct its no-data values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat keinen Kanal {number}. Korrigieren Sie die Leerwerte.</translation>
    </message>
    <message>
        <source>“{crs}”, given for {file}, is not a known CRS. Give a code such as EPSG:32633.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{crs}“, angegeben für {file}, ist kein bekanntes KBS. Geben Sie einen Code wie EPSG:32633 an.</translation>
    </message>
    <message>
        <source>“{text}” cannot be the no-data values of {file}. Give numbers such as 0,-9999 or 250..255, or the word &quot;declared&quot; or &quot;none&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{text}“ kann nicht die Leerwerte von {file} angeben. Geben Sie Zahlen wie 0,-9999 oder 250..255 an, oder das Wort &quot;declared&quot; oder &quot;none&quot;.</translation>
    </message>
    <message>
        <source>No feature of {file} has a class. Write changed or unchanged in its field “{field}”.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kein Objekt von {file} hat eine Klasse. Tragen Sie im Feld „{field}“ verändert oder unverändert ein.</translation>
    </message>
    <message>
        <source>No feature of {file} has usable coordinates. Fill them in, or set the layer&apos;s true CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kein Objekt von {file} hat brauchbare Koordinaten. Tragen Sie sie ein oder setzen Sie das richtige KBS des Layers.</translation>
    </message>
    <message>
        <source>The samples of {file} lie outside the area of interest. Draw samples inside it, or widen it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Proben von {file} liegen außerhalb des Gebiets. Zeichnen Sie Proben darin oder erweitern Sie es.</translation>
    </message>
    <message>
        <source>The samples of {file} lie under the cloud mask of {image}. Check that the mask marks cloud and not clear ground, or draw samples elsewhere.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Proben von {file} liegen unter der Wolkenmaske von {image}. Prüfen Sie, ob die Maske Wolken und nicht freien Boden markiert, oder zeichnen Sie Proben anderswo.</translation>
    </message>
    <message>
        <source>The samples of {file} lie where {image} has cloud or no data. Draw samples where both images are clear.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Proben von {file} liegen dort, wo {image} Wolken oder keine Daten hat. Zeichnen Sie Proben, wo beide Bilder klar sind.</translation>
    </message>
    <message>
        <source>{file} declares {value} as no data, but it is read as a class. Any true gaps count as that class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} gibt {value} als Leerwert an, doch er wird als Klasse gelesen. Echte Lücken zählen zu dieser Klasse.</translation>
    </message>
    <message>
        <source>{file} has no class where the map has data. Choose a reference that covers the map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat keine Klasse, wo die Karte Daten hat. Wählen Sie eine Referenz, die die Karte abdeckt.</translation>
    </message>
    <message>
        <source>{file} is empty. Add samples to it, or choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist leer. Fügen Sie Proben hinzu oder wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>{file} labels no pixel of the images. Draw changed and unchanged polygons that do not overlap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} kennzeichnet kein Pixel der Bilder. Zeichnen Sie veränderte und unveränderte Polygone, die sich nicht überlappen.</translation>
    </message>
    <message>
        <source>{file} lies on the images only if x and y, or longitude and latitude, change places. Swap the names of the columns, or use Swap X and Y Coordinates in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} liegt nur dann auf den Bildern, wenn x und y bzw. Länge und Breite vertauscht werden. Tauschen Sie die Spaltennamen oder nutzen Sie in QGIS „X- und Y-Koordinaten vertauschen“.</translation>
    </message>
    <message>
        <source>{file} lies outside the images: near {place}, and they near {centre} ({crs}). Check that it is of this place, and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} liegt außerhalb der Bilder: bei {place}, die Bilder bei {centre} ({crs}). Prüfen Sie, ob die Datei zu diesem Ort gehört, und ihr KBS.</translation>
    </message>
    <message>
        <source>{source} has no class value “{value}”. Its values are {values}. Check the spelling.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{source} hat keinen Klassenwert „{value}“. Die Werte sind {values}. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>The before image ({before}) is later than the after image ({after}). Swap them, unless you intend this.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Vorher-Bild ({before}) ist jünger als das Nachher-Bild ({after}). Tauschen Sie die Bilder, falls das nicht beabsichtigt ist.</translation>
    </message>
    <message>
        <source>The before image holds {before}, but the after image {after}. Use one processing level if you can.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Vorher-Bild enthält {before}, das Nachher-Bild aber {after}. Verwenden Sie möglichst dieselbe Verarbeitungsstufe.</translation>
    </message>
    <message>
        <source>The metadata of {product} is damaged or of an unknown version ({detail}). Download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Metadaten von {product} sind beschädigt oder haben eine unbekannte Version ({detail}). Laden Sie das Produkt erneut herunter.</translation>
    </message>
    <message>
        <source>The spectra of {files} were resampled to {count} bands that both dates share.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Spektren von {files} wurden auf {count} Bänder umgerechnet, die beide Zeitpunkte gemeinsam haben.</translation>
    </message>
    <message>
        <source>digital numbers</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Grauwerte (DN)</translation>
    </message>
    <message>
        <source>radiance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Strahldichte</translation>
    </message>
    <message>
        <source>surface reflectance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Oberflächenreflektanz</translation>
    </message>
    <message>
        <source>top-of-atmosphere reflectance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Reflektanz am Oberrand der Atmosphäre</translation>
    </message>
    <message>
        <source>{file} cannot be unpacked into {folder}. Free some space, or set CHANGESCOPE_CACHE to another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} lässt sich nicht nach {folder} entpacken. Schaffen Sie Platz oder setzen Sie CHANGESCOPE_CACHE auf einen anderen Ordner.</translation>
    </message>
    <message>
        <source>{file} has {count} bands, but its metadata lists {listed}. Download the product again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat {count} Bänder, die Metadaten nennen aber {listed}. Laden Sie das Produkt erneut herunter.</translation>
    </message>
    <message>
        <source>{folder} holds several products ({names}). Put each into a folder of its own, and choose one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} enthält mehrere Produkte ({names}). Legen Sie jedes in einen eigenen Ordner und wählen Sie eines.</translation>
    </message>
    <message>
        <source>{product} is of level 1B, which has no map grid. Order level 2A.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{product} hat die Stufe 1B, die kein Kartengitter hat. Bestellen Sie Stufe 2A.</translation>
    </message>
    <message>
        <source>{product} lacks its file {name}. Download or unpack the whole product.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>In {product} fehlt die Datei {name}. Laden oder entpacken Sie das ganze Produkt.</translation>
    </message>
    <message>
        <source>GlobalMind takes the scene whole or in large pieces, so it sees across any gap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GlobalMind nimmt die Szene ganz oder in großen Stücken und sieht daher über jeden Abstand hinweg.</translation>
    </message>
    <message>
        <source>The preset &quot;compact&quot; is far smaller than the published network. Use --preset paper to run that one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Voreinstellung &quot;compact&quot; ist viel kleiner als das veröffentlichte Netz. Dieses starten Sie mit --preset paper.</translation>
    </message>
    <message>
        <source>Attention along the rows and columns of a window of the image.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention entlang der Zeilen und Spalten eines Bildfensters.</translation>
    </message>
    <message>
        <source>On the CPU this run will take about {time}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Auf der CPU dauert dieser Lauf etwa {time}.</translation>
    </message>
    <message>
        <source>On the CPU this run will take up to about {time}, and less where Quick is sure of the answer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Auf der CPU dauert dieser Lauf höchstens etwa {time}, und weniger, wo „Schnell“ sicher ist.</translation>
    </message>
    <message>
        <source>Shorten it with the cascade</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mit der Kaskade verkürzen</translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL 3.3 or newer. Upgrade QGIS or GDAL.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope benötigt GDAL 3.3 oder neuer. Aktualisieren Sie QGIS oder GDAL.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a web or virtual layer, such as XYZ or WMS, and has no file with pixel values. Right-click it, choose Export &gt; Save As, and then choose the GeoTIFF.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{name}“ ist ein Web- oder virtueller Layer, etwa XYZ oder WMS, und hat keine Datei mit Pixelwerten. Klicken Sie ihn rechts an, wählen Sie Exportieren &gt; Speichern als, und wählen Sie dann das GeoTIFF.</translation>
    </message>
    <message>
        <source>Also used: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Außerdem verwendet: {names}</translation>
    </message>
    <message>
        <source>Edit my file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Meine Datei bearbeiten</translation>
    </message>
    <message>
        <source>Stop using these samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Proben nicht mehr verwenden</translation>
    </message>
    <message>
        <source>This would change your own layer &quot;{name}&quot;. The panel saves each edit at once.

A working copy keeps all your fields and values, and leaves your file as it is.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das würde Ihren eigenen Layer „{name}“ ändern. Das Bedienfeld speichert jede Änderung sofort.

Eine Arbeitskopie behält alle Ihre Felder und Werte und lässt Ihre Datei, wie sie ist.</translation>
    </message>
    <message>
        <source>Work on a copy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mit einer Kopie arbeiten</translation>
    </message>
    <message>
        <source>{name} (working copy)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} (Arbeitskopie)</translation>
    </message>
    <message>
        <source>Answers from earlier check points count only once the points before them are answered: {count} wait.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Antworten früherer Prüfpunkte zählen erst, wenn die Punkte vor ihnen beantwortet sind: {count} warten.</translation>
    </message>
    <message>
        <source>Carrying over your edits</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ihre Bearbeitungen werden übernommen</translation>
    </message>
    <message>
        <source>Polygons that need another look are marked in the field &quot;{field}&quot;: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygone, die erneut geprüft werden sollten, sind im Feld „{field}“ markiert: {count}.</translation>
    </message>
    <message>
        <source>Your edits were carried over. Polygons deleted: {deleted}; drawn: {drawn}; with values: {annotated}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ihre Bearbeitungen wurden übernommen. Polygone gelöscht: {deleted}; gezeichnet: {drawn}; mit Werten: {annotated}.</translation>
    </message>
    <message>
        <source>a run&apos;s edited polygons, whose edits the new ones get</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>bearbeitete Polygone eines Laufs, deren Bearbeitungen die neuen erhalten</translation>
    </message>
    <message>
        <source>earlier check points, whose answers are used again</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>frühere Prüfpunkte, deren Antworten wiederverwendet werden</translation>
    </message>
    <message>
        <source>{count} of them already have an answer from earlier check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} davon haben schon eine Antwort aus früheren Prüfpunkten.</translation>
    </message>
    <message>
        <source>{file} has another CRS than this map. Choose the polygons of a run on the same images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat ein anderes KBS als diese Karte. Wählen Sie die Polygone eines Laufs auf denselben Bildern.</translation>
    </message>
    <message>
        <source>{file} is not a file of check points. Choose one that ChangeScope drew.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist keine Datei mit Prüfpunkten. Wählen Sie eine, die ChangeScope gezogen hat.</translation>
    </message>
    <message>
        <source>{file} is not the polygon file of a run, so its edits are unknown. Choose one in a run folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist nicht die Polygondatei eines Laufs, daher sind ihre Bearbeitungen unbekannt. Wählen Sie eine in einem Laufverzeichnis.</translation>
    </message>
    <message>
        <source>{file} was answered on other images, so its answers do not hold for this map. Leave it out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} wurde auf anderen Bildern beantwortet, daher gelten die Antworten nicht für diese Karte. Lassen Sie die Datei weg.</translation>
    </message>
    <message>
        <source>{file} was edited, so it is left as it is. It shows the earlier map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} wurde bearbeitet und bleibt daher unverändert. Die Datei zeigt die frühere Karte.</translation>
    </message>
    <message>
        <source>{file} was edited, so it is left as it is. The new map&apos;s polygons are in {new}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} wurde bearbeitet und bleibt daher unverändert. Die Polygone der neuen Karte stehen in {new}.</translation>
    </message>
    <message>
        <source>{file} was edited, so your version is kept as {copy}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} wurde bearbeitet, daher bleibt Ihre Fassung als {copy} erhalten.</translation>
    </message>
    <message>
        <source>{first} and {second} have no ground in common. Choose two runs of one area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{first} und {second} haben kein gemeinsames Gebiet. Wählen Sie zwei Läufe desselben Gebiets.</translation>
    </message>
    <message>
        <source>Open a folder of bands or a product&apos;s folder…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ordner mit Bändern oder Produktordner öffnen…</translation>
    </message>
    <message>
        <source>Open an image, an archive or a product&apos;s metadata…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bild, Archiv oder Metadaten eines Produkts öffnen…</translation>
    </message>
    <message>
        <source>Swap the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder tauschen</translation>
    </message>
    <message>
        <source>thermal</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>thermal</translation>
    </message>
    <message>
        <source>{source} has the class values {values}. Say which mean changed and which unchanged (--changed, --unchanged).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{source} hat die Klassenwerte {values}. Geben Sie an, welche „verändert“ und welche „unverändert“ bedeuten (--changed, --unchanged).</translation>
    </message>
    <message>
        <source>A composite around each of two dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Komposit um jeden von zwei Terminen</translation>
    </message>
    <message>
        <source>A composite for each month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Komposit je Monat</translation>
    </message>
    <message>
        <source>A composite for each quarter</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Komposit je Quartal</translation>
    </message>
    <message>
        <source>A composite for each year</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Komposit je Jahr</translation>
    </message>
    <message>
        <source>Amazon charges for downloading these images. Choose the Planetary Computer as the catalogue: it is free.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amazon berechnet das Herunterladen dieser Bilder. Wählen Sie den Planetary Computer als Katalog: Er ist kostenlos.</translation>
    </message>
    <message>
        <source>Choose two different dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie zwei verschiedene Termine.</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wolken</translation>
    </message>
    <message>
        <source>Cloud hides part of this pair. --take composites fills it in from nearby dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wolken verdecken einen Teil dieses Paars. --take composites füllt ihn aus benachbarten Terminen.</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>Date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Dates to download: {count}, about {size}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Herunterzuladende Termine: {count}, etwa {size}.</translation>
    </message>
    <message>
        <source>Downloading about {size}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Etwa {size} werden heruntergeladen</translation>
    </message>
    <message>
        <source>Each date is a download of about {size}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Je Termin werden etwa {size} heruntergeladen.</translation>
    </message>
    <message>
        <source>Entries of the catalogue that are incomplete were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Unvollständige Einträge des Katalogs wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Every date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Jeder Termin</translation>
    </message>
    <message>
        <source>Every date has more than {limit} cloud over the area. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Jeder Termin hat mehr als {limit} Wolken über dem Gebiet. Wählen Sie einen längeren Zeitraum oder lassen Sie mehr Wolken zu.</translation>
    </message>
    <message>
        <source>Images with other bands than the rest were left out: {count}, such as {name}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder mit anderen Kanälen als die übrigen wurden ausgelassen: {count}, etwa {name}.</translation>
    </message>
    <message>
        <source>Images: {count}, in {folder}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder: {count}, in {folder}</translation>
    </message>
    <message>
        <source>Making the composite of {start} to {end}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Komposit von {start} bis {end} wird erstellt</translation>
    </message>
    <message>
        <source>Measuring the cloud over the area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bewölkung über dem Gebiet wird gemessen</translation>
    </message>
    <message>
        <source>Only list the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Termine nur auflisten</translation>
    </message>
    <message>
        <source>Only one date is clear enough. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur ein Termin ist klar genug. Wählen Sie einen längeren Zeitraum oder lassen Sie mehr Wolken zu.</translation>
    </message>
    <message>
        <source>Proposed pair: {before} and {after}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorgeschlagenes Paar: {before} und {after}</translation>
    </message>
    <message>
        <source>Searching the catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Katalog wird durchsucht</translation>
    </message>
    <message>
        <source>The area has no place in the images&apos; CRS. Choose another area or collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Gebiet lässt sich im KBS der Bilder nicht darstellen. Wählen Sie ein anderes Gebiet oder eine andere Sammlung.</translation>
    </message>
    <message>
        <source>The area is {size} km across, and the limit is {limit} km. Zoom in, or choose a smaller area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Gebiet misst {size} km, die Grenze liegt bei {limit} km. Zoomen Sie hinein oder wählen Sie ein kleineres Gebiet.</translation>
    </message>
    <message>
        <source>The area would be {width} × {height} pixels, which is too many. Choose a smaller one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Gebiet hätte {width} × {height} Pixel, das sind zu viele. Wählen Sie ein kleineres.</translation>
    </message>
    <message>
        <source>The catalogue names a file that is not on the web, {address}. Such files are never read.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Katalog nennt eine Datei, die nicht im Web liegt: {address}. Solche Dateien werden nie gelesen.</translation>
    </message>
    <message>
        <source>The images have no band “{name}”. Choose among: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Bilder haben keinen Kanal „{name}“. Wählen Sie aus: {names}.</translation>
    </message>
    <message>
        <source>The images that were found have no data in the area. Choose a longer period.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die gefundenen Bilder haben im Gebiet keine Daten. Wählen Sie einen längeren Zeitraum.</translation>
    </message>
    <message>
        <source>The items of this collection have no GeoTIFF or JPEG 2000 images. Choose another collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Einträge dieser Sammlung haben keine GeoTIFF- oder JPEG-2000-Bilder. Wählen Sie eine andere Sammlung.</translation>
    </message>
    <message>
        <source>The period starts on {start}, after its end on {end}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Zeitraum beginnt am {start}, nach seinem Ende am {end}.</translation>
    </message>
    <message>
        <source>The search finds too many images. Choose a shorter period or a smaller area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Suche findet zu viele Bilder. Wählen Sie einen kürzeren Zeitraum oder ein kleineres Gebiet.</translation>
    </message>
    <message>
        <source>The server does not give out {file} (HTTP {status}). Try later, or choose another catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Server gibt {file} nicht heraus (HTTP {status}). Versuchen Sie es später oder wählen Sie einen anderen Katalog.</translation>
    </message>
    <message>
        <source>The server of {file} cannot send parts of a file. Choose another catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Server von {file} kann keine Teile einer Datei senden. Wählen Sie einen anderen Katalog.</translation>
    </message>
    <message>
        <source>The tiles of this date have different bands.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Kacheln dieses Termins haben verschiedene Kanäle.</translation>
    </message>
    <message>
        <source>The two dates are from different seasons, so vegetation will differ without true change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die beiden Termine liegen in verschiedenen Jahreszeiten, daher unterscheidet sich die Vegetation auch ohne echte Veränderung.</translation>
    </message>
    <message>
        <source>There is no image of {date}. The nearest dates are {dates}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vom {date} gibt es kein Bild. Die nächstgelegenen Termine sind {dates}.</translation>
    </message>
    <message>
        <source>These images have no known cloud mask. Cloud is given for whole tiles, and is not masked.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Bilder haben keine bekannte Wolkenmaske. Die Bewölkung gilt für ganze Kacheln und wird nicht maskiert.</translation>
    </message>
    <message>
        <source>Thumbnails: {folder}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorschaubilder: {folder}</translation>
    </message>
    <message>
        <source>Two dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zwei Termine</translation>
    </message>
    <message>
        <source>already here</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>schon vorhanden</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>heruntergeladen</translation>
    </message>
    <message>
        <source>find images of an area in a STAC catalogue, and download them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder eines Gebiets in einem STAC-Katalog finden und herunterladen</translation>
    </message>
    <message>
        <source>leave out dates with more cloud over the area (default: {value})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Termine mit mehr Wolken über dem Gebiet auslassen (Standard: {value})</translation>
    </message>
    <message>
        <source>polygons, a raster, or west,south,east,north in degrees</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygone, ein Raster oder West,Süd,Ost,Nord in Grad</translation>
    </message>
    <message>
        <source>refuse a larger download; 0 for no limit (default: {value})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>größere Downloads ablehnen; 0 für unbegrenzt (Standard: {value})</translation>
    </message>
    <message>
        <source>the address of a STAC API, or one of: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Adresse einer STAC-API oder eines von: {names}</translation>
    </message>
    <message>
        <source>the catalogue&apos;s names of the bands to download</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Namen der herunterzuladenden Kanäle im Katalog</translation>
    </message>
    <message>
        <source>the dates to take, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die gewünschten Termine, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>the first day, as in 2024-03-01</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>der erste Tag, etwa 2024-03-01</translation>
    </message>
    <message>
        <source>the id of a collection, or one of: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die ID einer Sammlung oder eines von: {names}</translation>
    </message>
    <message>
        <source>the last day (default: today)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>der letzte Tag (Standard: heute)</translation>
    </message>
    <message>
        <source>{address} does not answer as a STAC API does. Check the address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{address} antwortet nicht wie eine STAC-API. Prüfen Sie die Adresse.</translation>
    </message>
    <message>
        <source>{date} was left out. {cause}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{date} wurde ausgelassen. {cause}</translation>
    </message>
    <message>
        <source>{file} has no CRS, or a wrong one. Save it with its true CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat kein oder ein falsches KBS. Speichern Sie die Datei mit dem richtigen KBS.</translation>
    </message>
    <message>
        <source>{file} has no polygon. Draw one around the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} enthält kein Polygon. Zeichnen Sie eines um das Gebiet.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a record of downloads. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist beschädigt oder kein Verzeichnis von Downloads. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>{file} is damaged, or the connection keeps breaking. Try again later.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist beschädigt, oder die Verbindung bricht ständig ab. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>{file} is not a georeferenced image that stands alone. Choose another collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist kein eigenständiges georeferenziertes Bild. Wählen Sie eine andere Sammlung.</translation>
    </message>
    <message>
        <source>{file} was not downloaded into this folder, and is never overwritten. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} wurde nicht in diesen Ordner heruntergeladen und wird nie überschrieben. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>{folder} holds images of another area, collection or set of bands. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} enthält Bilder eines anderen Gebiets, einer anderen Sammlung oder anderer Kanäle. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>{host} cannot be reached. Check the connection and the proxy: finished images are kept.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} ist nicht erreichbar. Prüfen Sie Verbindung und Proxy: Fertige Bilder bleiben erhalten.</translation>
    </message>
    <message>
        <source>{host} continues its answer at another address, {address}. Give that catalogue&apos;s own address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} setzt die Antwort unter einer anderen Adresse fort: {address}. Geben Sie die Adresse jenes Katalogs an.</translation>
    </message>
    <message>
        <source>{host} has no collection “{name}”. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} hat keine Sammlung „{name}“. Wählen Sie eine von: {names}.</translation>
    </message>
    <message>
        <source>{host} has no image of this area from {start} to {end}. Choose a longer period or another source.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} hat von {start} bis {end} kein Bild dieses Gebiets. Wählen Sie einen längeren Zeitraum oder eine andere Quelle.</translation>
    </message>
    <message>
        <source>{host} has several collections. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} hat mehrere Sammlungen. Wählen Sie eine von: {names}.</translation>
    </message>
    <message>
        <source>{host} is busy or out of order (HTTP {status}). Try later: finished images are kept.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} ist überlastet oder gestört (HTTP {status}). Versuchen Sie es später: Fertige Bilder bleiben erhalten.</translation>
    </message>
    <message>
        <source>{host} refused the request ({cause}). Check the catalogue&apos;s address, and whether it needs a login.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} hat die Anfrage abgelehnt ({cause}). Prüfen Sie die Adresse des Katalogs und ob er eine Anmeldung verlangt.</translation>
    </message>
    <message>
        <source>“{address}” is not a catalogue. Give an address that starts with https://, or one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{address}“ ist kein Katalog. Geben Sie eine Adresse an, die mit https:// beginnt, oder eines von: {names}.</translation>
    </message>
    <message>
        <source>“{text}” is not a date. Write it as 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{text}“ ist kein Datum. Schreiben Sie es wie 2024-03-01.</translation>
    </message>
    <message>
        <source>“{text}” is not an area. Give west, south, east and north in degrees, as in 15.1,45.1,15.2,45.2.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{text}“ ist kein Gebiet. Geben Sie West, Süd, Ost und Nord in Grad an, etwa 15.1,45.1,15.2,45.2.</translation>
    </message>
    <message>
        <source>“{value}” cannot be fetched. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{value}“ kann nicht abgerufen werden. Wählen Sie eines von: {names}.</translation>
    </message>
    <message>
        <source>&quot;{source}&quot; is not the file that was expected, and was not run. A proxy or a login page may have replaced it. Install again, or on another network.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{source}“ ist nicht die erwartete Datei und wurde nicht ausgeführt. Ein Proxy oder eine Anmeldeseite hat sie vielleicht ersetzt. Installieren Sie erneut oder in einem anderen Netz.</translation>
    </message>
    <message>
        <source>A newer macOS may be needed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Möglicherweise ist ein neueres macOS nötig.</translation>
    </message>
    <message>
        <source>A test on the graphics card failed, so the networks will run on the CPU. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Test auf der Grafikkarte ist fehlgeschlagen, daher laufen die Netze auf der CPU. Das Protokoll nennt den Grund.</translation>
    </message>
    <message>
        <source>Install a self-contained Python</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eigenständiges Python installieren</translation>
    </message>
    <message>
        <source>Install for the CPU only</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur für die CPU installieren</translation>
    </message>
    <message>
        <source>Installing a self-contained Python with its own GDAL, about {size} MB</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein eigenständiges Python mit eigenem GDAL wird installiert, etwa {size} MB</translation>
    </message>
    <message>
        <source>Update NVIDIA&apos;s driver, restart QGIS, and choose &quot;Install or repair&quot; under &quot;Set-up&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aktualisieren Sie den NVIDIA-Treiber, starten Sie QGIS neu, und wählen Sie unter „Einrichtung“ „Installieren oder reparieren“.</translation>
    </message>
    <message>
        <source>Using a self-contained Python.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein eigenständiges Python wird verwendet.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has unsaved edits. Save or discard them first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{name}“ hat ungespeicherte Änderungen. Speichern oder verwerfen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>A run folder that Processing or the command line made.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Laufverzeichnis aus der Verarbeitung oder der Befehlszeile.</translation>
    </message>
    <message>
        <source>Another run is called &quot;{name}&quot;. Choose another name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein anderer Lauf heißt „{name}“. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Carry over my edits</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Meine Bearbeitungen übernehmen</translation>
    </message>
    <message>
        <source>Carry over my edits of {run}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bearbeitungen aus {run} übernehmen</translation>
    </message>
    <message>
        <source>Changed area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderte Fläche</translation>
    </message>
    <message>
        <source>Changed in both</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>In beiden verändert</translation>
    </message>
    <message>
        <source>Copies the samples that this run was trained on into a new layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kopiert die Proben, mit denen dieser Lauf trainiert wurde, in einen neuen Layer.</translation>
    </message>
    <message>
        <source>Copy to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zum Projekt kopieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete the maps, model and report of {run}? Answered check points and files that you edited stay.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Karten, Modell und Bericht von {run} löschen? Beantwortete Prüfpunkte und von Ihnen bearbeitete Dateien bleiben erhalten.</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Differences</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Differences ({first}, {second})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Unterschiede ({first}, {second})</translation>
    </message>
    <message>
        <source>Edited polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bearbeitete Polygone</translation>
    </message>
    <message>
        <source>History of runs</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verlauf der Läufe</translation>
    </message>
    <message>
        <source>History…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verlauf…</translation>
    </message>
    <message>
        <source>Made</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Name</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Name</translation>
    </message>
    <message>
        <source>Not now</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nicht jetzt</translation>
    </message>
    <message>
        <source>Notes</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Nothing has changed since {run} was made, so it is shown and nothing is trained.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seit {run} hat sich nichts geändert, daher wird dieser Lauf gezeigt und nichts trainiert.</translation>
    </message>
    <message>
        <source>Only in {run}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur in {run}</translation>
    </message>
    <message>
        <source>Open a run…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lauf öffnen…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Select two runs, or one to compare with the run on show.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie zwei Läufe, oder einen zum Vergleich mit dem gezeigten Lauf.</translation>
    </message>
    <message>
        <source>Show</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Size</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Größe</translation>
    </message>
    <message>
        <source>The map has changed, so it was assessed again with {reference}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte hat sich geändert und wurde daher mit {reference} erneut bewertet.</translation>
    </message>
    <message>
        <source>The maps differ on {share} of their common area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karten unterscheiden sich auf {share} ihrer gemeinsamen Fläche.</translation>
    </message>
    <message>
        <source>The run kept no copy of them, so they were read from their files as those are now.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der Lauf hat keine Kopie davon, daher wurden sie aus ihren Dateien im heutigen Stand gelesen.</translation>
    </message>
    <message>
        <source>The run on show</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der gezeigte Lauf</translation>
    </message>
    <message>
        <source>The samples of {run} are now in use, in &quot;{name}&quot;. The earlier layers are unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Proben von {run} werden jetzt verwendet, in „{name}“. Die bisherigen Layer sind unverändert.</translation>
    </message>
    <message>
        <source>They were drawn for {run}, and test this map too.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sie wurden für {run} gezogen und prüfen auch diese Karte.</translation>
    </message>
    <message>
        <source>Untick it for an independent sample, if you have improved the map where points were wrong.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Für eine unabhängige Stichprobe abwählen, wenn Sie die Karte dort verbessert haben, wo Punkte falsch waren.</translation>
    </message>
    <message>
        <source>Use earlier answers in a new draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Frühere Antworten wiederverwenden</translation>
    </message>
    <message>
        <source>Use its samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seine Proben verwenden</translation>
    </message>
    <message>
        <source>What you deleted, drew or entered in {file} is applied to the new polygons. That file stays.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Was Sie in {file} gelöscht, gezeichnet oder eingetragen haben, wird auf die neuen Polygone angewandt. Die Datei bleibt erhalten.</translation>
    </message>
    <message>
        <source>Work from before this project was saved is still in {folder}, and would not move with it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Arbeit aus der Zeit vor dem Speichern dieses Projekts liegt noch in {folder} und würde nicht mit ihm umziehen.</translation>
    </message>
    <message>
        <source>Your work is now in {folder}. Save the project. It no longer needs the files in {documents}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ihre Arbeit liegt jetzt in {folder}. Speichern Sie das Projekt. Es braucht die Dateien in {documents} nicht mehr.</translation>
    </message>
    <message>
        <source>{count} of the {total} points already have an answer from earlier check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} der {total} Punkte haben schon eine Antwort aus früheren Prüfpunkten.</translation>
    </message>
    <message>
        <source>{count} pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} Pixel</translation>
    </message>
    <message>
        <source>{file} is gone, or QGIS cannot read its classes. Add the samples as a layer, and choose that.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} fehlt, oder QGIS kann die Klassen darin nicht lesen. Fügen Sie die Proben als Layer hinzu und wählen Sie diesen.</translation>
    </message>
    <message>
        <source>{run} was deleted.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} wurde gelöscht.</translation>
    </message>
    <message>
        <source>{run} was deleted. Your own work stays in {folder}: {files}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} wurde gelöscht. Ihre eigene Arbeit bleibt in {folder}: {files}.</translation>
    </message>
    <message>
        <source>{run} was made without samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} wurde ohne Proben erstellt.</translation>
    </message>
    <message>
        <source>Address</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Another STAC catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Anderer STAC-Katalog</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Katalog</translation>
    </message>
    <message>
        <source>Choose an earlier date as before, and a later one as after.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie einen früheren Termin als Vorher und einen späteren als Nachher.</translation>
    </message>
    <message>
        <source>Cloud at most</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wolken höchstens</translation>
    </message>
    <message>
        <source>Collection</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sammlung</translation>
    </message>
    <message>
        <source>Composite {start} to {end}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Komposit {start} bis {end}</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Koordinaten</translation>
    </message>
    <message>
        <source>Dates found</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gefundene Termine</translation>
    </message>
    <message>
        <source>Download free Sentinel-2 or Landsat images of an area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kostenlose Sentinel-2- oder Landsat-Bilder eines Gebiets herunterladen</translation>
    </message>
    <message>
        <source>Extent</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ausdehnung</translation>
    </message>
    <message>
        <source>Fetch images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder abrufen</translation>
    </message>
    <message>
        <source>Find images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder suchen</translation>
    </message>
    <message>
        <source>Find images…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder suchen…</translation>
    </message>
    <message>
        <source>Finds images of an area in a STAC catalogue, and downloads those that the folder lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Findet Bilder eines Gebiets in einem STAC-Katalog und lädt die herunter, die im Ordner fehlen.</translation>
    </message>
    <message>
        <source>First day</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Folder for the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ordner für die Bilder</translation>
    </message>
    <message>
        <source>Give either polygons or an extent.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Geben Sie entweder Polygone oder eine Ausdehnung an.</translation>
    </message>
    <message>
        <source>If features are selected, only they count.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sind Objekte gewählt, zählen nur diese.</translation>
    </message>
    <message>
        <source>Largest download in GB (0 for no limit)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Größter Download in GB (0 für unbegrenzt)</translation>
    </message>
    <message>
        <source>Last day (empty for today)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Letzter Tag (leer für heute)</translation>
    </message>
    <message>
        <source>Map extent</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kartenausschnitt</translation>
    </message>
    <message>
        <source>Only these bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur diese Kanäle</translation>
    </message>
    <message>
        <source>Only these dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur diese Termine</translation>
    </message>
    <message>
        <source>Open</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Period</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygone</translation>
    </message>
    <message>
        <source>Search</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Source</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>The project has no polygon layer. Add one, or choose the map extent.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Projekt hat keinen Polygonlayer. Fügen Sie einen hinzu oder wählen Sie den Kartenausschnitt.</translation>
    </message>
    <message>
        <source>This extent has no place on Earth. Set a CRS, and zoom to the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Ausdehnung liegt nicht auf der Erde. Setzen Sie ein KBS und zoomen Sie auf das Gebiet.</translation>
    </message>
    <message>
        <source>Too few dates are clear enough. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zu wenige Termine sind klar genug. Wählen Sie einen längeren Zeitraum oder lassen Sie mehr Wolken zu.</translation>
    </message>
    <message>
        <source>Type the address of the catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Geben Sie die Adresse des Katalogs ein.</translation>
    </message>
    <message>
        <source>Type the area&apos;s coordinates, or add a base map and zoom to the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Geben Sie die Koordinaten des Gebiets ein oder fügen Sie eine Hintergrundkarte hinzu und zoomen Sie auf das Gebiet.</translation>
    </message>
    <message>
        <source>West, south, east, north in degrees</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>West, Süd, Ost, Nord in Grad</translation>
    </message>
    <message>
        <source>{name} (correction)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} (Korrektur)</translation>
    </message>
    <message>
        <source>Earlier check points, whose answers are used again</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Frühere Prüfpunkte, deren Antworten wiederverwendet werden</translation>
    </message>
    <message>
        <source>Edited polygons, whose edits the new ones get</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bearbeitete Polygone, deren Bearbeitungen die neuen erhalten</translation>
    </message>
    <message>
        <source>The zones in {file} are gone, so their table was left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Zonen in {file} fehlen, daher wurde ihre Tabelle weggelassen.</translation>
    </message>
    <message>
        <source>The certificate of {host} is not trusted. Name your network&apos;s own in REQUESTS_CA_BUNDLE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dem Zertifikat von {host} wird nicht vertraut. Geben Sie das Ihres Netzwerks in REQUESTS_CA_BUNDLE an.</translation>
    </message>
    <message>
        <source>Undeclared fill in {file} is taken as no data: the value {value} in bands {bands}. If it is data, set the image&apos;s no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nicht deklarierte Füllung in {file} gilt als Leerwert: der Wert {value} in den Kanälen {bands}. Falls es Daten sind, setzen Sie die Leerwerte des Bildes auf &quot;declared&quot;.</translation>
    </message>
    <message>
        <source>not used by the model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>vom Modell nicht verwendet</translation>
    </message>
    <message>
        <source>{before} has pixels of {before_size}, but {after} of {after_size}. Edges and small objects may show as change. Give both the coarser pixel size, or set a minimum mapping unit of several coarse pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} hat Pixel von {before_size}, {after} aber von {after_size}. Kanten und kleine Objekte können als Veränderung erscheinen. Bringen Sie beide auf die gröbere Pixelgröße, oder setzen Sie eine Mindestkartiereinheit von mehreren groben Pixeln.</translation>
    </message>
    <message>
        <source>{file} is taken as radar, and was rescaled so that power, amplitude and decibels give the same map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} gilt als Radarbild und wurde so umskaliert, dass Leistung, Amplitude und Dezibel dieselbe Karte ergeben.</translation>
    </message>
    <message>
        <source>{file} refers to files that are missing: {names}. Put them back, or build the virtual raster again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} verweist auf fehlende Dateien: {names}. Stellen Sie sie wieder her, oder erstellen Sie das virtuelle Raster neu.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a date. Write it as in 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{text}“ ist kein Datum. Schreiben Sie es wie 2024-03-01.</translation>
    </message>
    <message>
        <source>A baseline needs at least {least} dates before {since}, but there are {count}. The images of {folder} run from {first} to {last}. Start monitoring later, or add earlier images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eine Basislinie braucht mindestens {least} Termine vor dem {since}, es gibt aber {count}. Die Bilder von {folder} reichen vom {first} bis zum {last}. Beginnen Sie die Überwachung später, oder fügen Sie frühere Bilder hinzu.</translation>
    </message>
    <message>
        <source>A harmonic baseline was fitted to each pixel on {history} dates before {since}. Its residuals on {monitored} later dates were monitored with a multivariate EWMA control chart, in ChangeScope {version}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>An jedes Pixel wurde anhand von {history} Terminen vor dem {since} eine harmonische Basislinie angepasst. Ihre Residuen an {monitored} späteren Terminen wurden in ChangeScope {version} mit einer multivariaten EWMA-Regelkarte überwacht.</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Alerts: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alarme: {file}</translation>
    </message>
    <message>
        <source>An image arrived late, was changed or was removed, so all images after the history were read again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Bild kam verspätet, wurde geändert oder entfernt; daher wurden alle Bilder nach der Historie neu gelesen.</translation>
    </message>
    <message>
        <source>At the changed samples that have a date, the median error of the date is {days} days.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>An den veränderten Proben mit Datum beträgt der Median des Datumsfehlers {days} Tage.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Basislinie</translation>
    </message>
    <message>
        <source>By the first anomalous date. The last months grow as later images confirm alerts.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nach dem ersten auffälligen Termin. Die letzten Monate wachsen, wenn spätere Bilder Alarme bestätigen.</translation>
    </message>
    <message>
        <source>Change by month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderung nach Monat</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Control chart</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Regelkarte</translation>
    </message>
    <message>
        <source>Control chart with samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Regelkarte mit Proben</translation>
    </message>
    <message>
        <source>Dating the change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Veränderung wird datiert</translation>
    </message>
    <message>
        <source>History</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Historie</translation>
    </message>
    <message>
        <source>Images that share their day with another, and were mosaicked: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder, die ihren Tag mit einem anderen teilen und mosaikiert wurden: {count}.</translation>
    </message>
    <message>
        <source>Latest observation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Letzte Beobachtung</translation>
    </message>
    <message>
        <source>Monitored</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Überwacht</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Überwachung</translation>
    </message>
    <message>
        <source>Month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monat</translation>
    </message>
    <message>
        <source>No image of {folder} has a date in its name or metadata. Name them as in 2024-03-01.tif, or give a table with the columns &quot;file&quot; and &quot;date&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kein Bild von {folder} hat ein Datum im Namen oder in den Metadaten. Benennen Sie sie wie 2024-03-01.tif, oder geben Sie eine Tabelle mit den Spalten „file“ und „date“ an.</translation>
    </message>
    <message>
        <source>No pixel is clear in {count} images of the history. Add earlier images, or start monitoring later, and check the masks and the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kein Pixel ist in {count} Bildern der Historie wolkenfrei. Fügen Sie frühere Bilder hinzu, oder beginnen Sie die Überwachung später, und prüfen Sie Masken und Gebiet.</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vorläufig</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>The control chart decides alone until there are usable samples or verdicts of both classes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Regelkarte entscheidet allein, bis es brauchbare Proben oder Urteile beider Klassen gibt.</translation>
    </message>
    <message>
        <source>The dates were taken from TIFFTAG_DATETIME, which is often the time of saving. Check them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Daten stammen aus TIFFTAG_DATETIME, das oft die Zeit des Speicherns angibt. Prüfen Sie sie.</translation>
    </message>
    <message>
        <source>The history covers only {days} days, so other seasons may show as change. Add earlier images, for a year or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Historie umfasst nur {days} Tage, daher können andere Jahreszeiten als Veränderung erscheinen. Fügen Sie frühere Bilder hinzu, für ein Jahr oder mehr.</translation>
    </message>
    <message>
        <source>The map is empty because every image from {since} on has only cloud or no data here.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte ist leer, weil jedes Bild ab dem {since} hier nur Wolken oder Leerwerte hat.</translation>
    </message>
    <message>
        <source>The map is empty because every patch of change is smaller than the minimum mapping unit.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte ist leer, weil jede veränderte Fläche kleiner als die Mindestkartierfläche ist.</translation>
    </message>
    <message>
        <source>The map is empty because it takes {count} images from {since} on to confirm a change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte ist leer, weil es {count} Bilder ab dem {since} braucht, um eine Veränderung zu bestätigen.</translation>
    </message>
    <message>
        <source>The map is empty because no alert is confirmed yet. Provisional alerts that await images: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte ist leer, weil noch kein Alarm bestätigt ist. Vorläufige Alarme, die auf Bilder warten: {count}.</translation>
    </message>
    <message>
        <source>The map is empty because no pixel left its baseline far enough and for long enough. The highest probability is {highest}, and the threshold {threshold}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte ist leer, weil kein Pixel weit und lange genug von seiner Basislinie abwich. Die höchste Wahrscheinlichkeit ist {highest}, die Schwelle {threshold}.</translation>
    </message>
    <message>
        <source>The map is empty because there is no image from {since} on. The last one is of {last}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Karte ist leer, weil es ab dem {since} kein Bild gibt. Das letzte ist vom {last}.</translation>
    </message>
    <message>
        <source>The stored state was continued. New images: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Der gespeicherte Zustand wurde fortgeschrieben. Neue Bilder: {count}.</translation>
    </message>
    <message>
        <source>The values were taken for radar backscatter, and converted to decibels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Werte wurden als Radarrückstreuung aufgefasst und in Dezibel umgerechnet.</translation>
    </message>
    <message>
        <source>There is no new image, sample or verdict, so the outputs stay as they are.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Es gibt keine neuen Bilder, Proben oder Urteile; die Ausgaben bleiben daher unverändert.</translation>
    </message>
    <message>
        <source>These files have no date in their name or metadata, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Dateien haben kein Datum im Namen oder in den Metadaten und wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>These files of the table of dates are not among the images: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Dateien der Datumstabelle sind nicht unter den Bildern: {names}.</translation>
    </message>
    <message>
        <source>These images cover no part of the monitored area, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Bilder decken keinen Teil des überwachten Gebiets ab und wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>These images have other bands than the rest, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Bilder haben andere Bänder als die übrigen und wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zurückgezogen</translation>
    </message>
    <message>
        <source>a CSV table with the columns &quot;file&quot; and &quot;date&quot;, to correct dates; the date &quot;skip&quot; leaves an image out</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>eine CSV-Tabelle mit den Spalten „file“ und „date“, um Daten zu berichtigen; das Datum „skip“ lässt ein Bild aus</translation>
    </message>
    <message>
        <source>a folder of images, the images themselves, or a text file that lists them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ein Verzeichnis mit Bildern, die Bilder selbst oder eine Textdatei, die sie auflistet</translation>
    </message>
    <message>
        <source>the first date to monitor, as in 2024-03-01; the baseline is fitted on the images before it</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>der erste überwachte Tag, wie 2024-03-01; die Basislinie wird an die Bilder davor angepasst</translation>
    </message>
    <message>
        <source>watch a series of images, and date each change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>eine Bildserie überwachen und jede Veränderung datieren</translation>
    </message>
    <message>
        <source>write a simulated pair and series with samples, to try the commands on</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ein simuliertes Paar und eine Serie mit Proben schreiben, um die Befehle auszuprobieren</translation>
    </message>
    <message>
        <source>{file} has the verdict &quot;{value}&quot;. Write changed, unchanged or cannot tell.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} enthält das Urteil „{value}“. Schreiben Sie changed, unchanged oder cannot tell.</translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the monitor again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} fehlt oder ist beschädigt. Starten Sie die Überwachung erneut.</translation>
    </message>
    <message>
        <source>{file} is not a table of dates. It needs the columns &quot;file&quot; and &quot;date&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ist keine Datumstabelle. Sie braucht die Spalten „file“ und „date“.</translation>
    </message>
    <message>
        <source>{file} needs both changed and unchanged samples on the images. Add the class that it lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} braucht veränderte und unveränderte Proben auf den Bildern. Ergänzen Sie die fehlende Klasse.</translation>
    </message>
    <message>
        <source>{file}: the dates of these features cannot be read, and were ignored: {ids}. Write them as in 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: Das Datum dieser Objekte ist nicht lesbar und wurde ignoriert: {ids}. Schreiben Sie es wie 2024-03-01.</translation>
    </message>
    <message>
        <source>{file}: these features changed before monitoring began, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: Diese Objekte veränderten sich vor Beginn der Überwachung und wurden ausgelassen: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features changed too recently to learn from, and will count later: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: Die Veränderung dieser Objekte ist zu neu, um daraus zu lernen; sie zählen später: {ids}.</translation>
    </message>
    <message>
        <source>{folder} holds no images. Choose a folder with one raster or product for each date.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} enthält keine Bilder. Wählen Sie ein Verzeichnis mit einem Raster oder Produkt je Termin.</translation>
    </message>
    <message>
        <source>{folder} holds the state of a monitor. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} enthält den Zustand einer Überwachung. Wählen Sie ein anderes Ausgabeverzeichnis.</translation>
    </message>
    <message>
        <source>{folder} is a monitor&apos;s run. Review its alerts to add samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} ist der Lauf einer Überwachung. Prüfen Sie seine Alarme, um Proben hinzuzufügen.</translation>
    </message>
    <message>
        <source>{share} of the area changed in {month}. Check that the images from then on have the same sensor, processing and units as the history, and no snow.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{share} der Fläche veränderten sich im Monat {month}. Prüfen Sie, ob die Bilder ab dann denselben Sensor, dieselbe Verarbeitung und dieselben Einheiten wie die Historie haben und schneefrei sind.</translation>
    </message>
    <message>
        <source>Compared with the images of training, these look as if their dates were swapped. Check that Before and After are in the same order as in training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verglichen mit den Trainingsbildern sehen diese Bilder aus, als wären ihre Zeitpunkte vertauscht. Prüfen Sie, ob Vorher und Nachher in derselben Reihenfolge stehen wie beim Training.</translation>
    </message>
    <message>
        <source>Corrections lie where the map was wrong, so they were left out of the held-out accuracy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Korrekturen liegen dort, wo die Karte falsch war. Sie wurden deshalb bei der Genauigkeit an zurückgehaltenen Proben nicht mitgezählt.</translation>
    </message>
    <message>
        <source>The held-out kappa is {kappa}, which is little better than chance, so the map is probably poor. Check that each sample has the right class, that the two images line up, and that the change can be seen in their bands. Then draw more samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa beträgt an zurückgehaltenen Proben {kappa} und ist damit kaum besser als der Zufall; die Karte ist wahrscheinlich schlecht. Prüfen Sie, ob jede Probe die richtige Klasse hat, ob die beiden Bilder deckungsgleich sind und ob die Veränderung in ihren Bändern sichtbar ist. Zeichnen Sie dann weitere Proben.</translation>
    </message>
    <message>
        <source>The samples already cover all of {file}, so no place is left to suggest. Map a larger area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Proben bedecken bereits ganz {file}, sodass kein Ort mehr vorgeschlagen werden kann. Kartieren Sie ein größeres Gebiet.</translation>
    </message>
    <message>
        <source>In the mask {file}, high values are taken to mean clear, and low values cloud. If that is wrong, give the values of cloud as the image&apos;s mask values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>In der Maske {file} gelten hohe Werte als wolkenfrei und niedrige als Wolke. Falls das falsch ist, geben Sie die Werte der Wolken als Maskenwerte des Bildes an.</translation>
    </message>
    <message>
        <source>Mask values are given for {file}, but it has no quality band. Choose a mask, or clear the values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Für {file} sind Maskenwerte angegeben, aber es hat keinen Qualitätskanal. Wählen Sie eine Maske, oder löschen Sie die Werte.</translation>
    </message>
    <message>
        <source>Only cloud is left out, by the {coding} codes in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur Wolken werden ausgelassen, anhand der {coding}-Codes in {file}.</translation>
    </message>
    <message>
        <source>Pixels that are 0 in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixel, die in {file} 0 sind, werden ausgelassen.</translation>
    </message>
    <message>
        <source>Pixels that are not 0 in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixel, die in {file} nicht 0 sind, werden ausgelassen.</translation>
    </message>
    <message>
        <source>Pixels with a clear-sky score below 60% in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixel mit einem Klarheitswert unter 60 % in {file} werden ausgelassen.</translation>
    </message>
    <message>
        <source>Pixels with a cloud probability of 40% or more in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixel mit einer Wolkenwahrscheinlichkeit ab 40 % in {file} werden ausgelassen.</translation>
    </message>
    <message>
        <source>Pixels with the values {values} in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixel mit den Werten {values} in {file} werden ausgelassen.</translation>
    </message>
    <message>
        <source>band {number}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kanal {number}</translation>
    </message>
    <message>
        <source>the mask&apos;s values that hide the ground, as in 3,8..10, if its coding is not recognised</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Werte der Maske, die den Boden verdecken, etwa 3,8..10, falls ihre Codierung nicht erkannt wird</translation>
    </message>
    <message>
        <source>{file} has the values {values}, which are no known cloud code. Which of them hide the ground? Give them as the image&apos;s mask values, as in 2,3 or 40..100.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} hat die Werte {values}, die kein bekannter Wolkencode sind. Welche davon verdecken den Boden? Geben Sie sie als Maskenwerte des Bildes an, etwa 2,3 oder 40..100.</translation>
    </message>
    <message>
        <source>“{text}” cannot be the mask values of {file}. Give numbers such as 3,8..10, or one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>„{text}“ kann nicht die Maskenwerte von {file} angeben. Geben Sie Zahlen wie 3,8..10 an, oder eines von: {names}.</translation>
    </message>
    <message>
        <source>After mask values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Maskenwerte nachher</translation>
    </message>
    <message>
        <source>After no data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Leerwerte nachher</translation>
    </message>
    <message>
        <source>Before mask values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Maskenwerte vorher</translation>
    </message>
    <message>
        <source>Before no data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Leerwerte vorher</translation>
    </message>
    <message>
        <source>More no-data values, such as 0, 250..255. &quot;declared&quot; turns off the search for undeclared fill.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Weitere Leerwerte, etwa 0, 250..255. &quot;declared&quot; schaltet die Suche nach nicht deklarierten Füllwerten aus.</translation>
    </message>
    <message>
        <source>The mask&apos;s values that hide the ground, such as 3, 8..10. &quot;none&quot; ignores the image&apos;s own quality band.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Werte der Maske, die den Boden verdecken, etwa 3, 8..10. &quot;none&quot; ignoriert den Qualitätskanal des Bildes.</translation>
    </message>
    <message>
        <source>The samples of {file} lie where {image} has one flat value, which was taken as no data. If it is data, set the image&apos;s no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Proben von {file} liegen dort, wo {image} einen einzigen Wert hat, der als Leerwert gilt. Falls es Daten sind, setzen Sie die Leerwerte des Bildes auf &quot;declared&quot;.</translation>
    </message>
    <message>
        <source>Add the alerts to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alarme zum Projekt hinzufügen</translation>
    </message>
    <message>
        <source>Alert {number} of {total}, {open} to go</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alarm {number} von {total}, noch {open}</translation>
    </message>
    <message>
        <source>Band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Band</translation>
    </message>
    <message>
        <source>Band {number}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Band {number}</translation>
    </message>
    <message>
        <source>Bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bänder</translation>
    </message>
    <message>
        <source>Bands, area of interest and earlier monitors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bänder, Gebiet und frühere Überwachungen</translation>
    </message>
    <message>
        <source>Choose a folder with images of many dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Wählen Sie ein Verzeichnis mit Bildern vieler Termine.</translation>
    </message>
    <message>
        <source>Click Install in step 3 of the Detect tab first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Klicken Sie zuerst im Reiter Erkennen in Schritt 3 auf Installieren.</translation>
    </message>
    <message>
        <source>Click the map to see a pixel&apos;s series and baseline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Klicken Sie in die Karte, um Zeitreihe und Basislinie eines Pixels zu sehen</translation>
    </message>
    <message>
        <source>Confidence: {value}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Konfidenz: {value}</translation>
    </message>
    <message>
        <source>Dates of the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aufnahmedaten der Bilder</translation>
    </message>
    <message>
        <source>Dates…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Termine…</translation>
    </message>
    <message>
        <source>Double-click a date to correct it. Untick an image to leave it out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Doppelklicken Sie auf ein Datum, um es zu berichtigen. Entfernen Sie den Haken, um ein Bild auszulassen.</translation>
    </message>
    <message>
        <source>Earlier image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Früheres Bild</translation>
    </message>
    <message>
        <source>First anomalous date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Erster auffälliger Termin</translation>
    </message>
    <message>
        <source>First anomalous on {date}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Erstmals auffällig am {date}</translation>
    </message>
    <message>
        <source>Fits each pixel&apos;s seasonal baseline on a folder of images, and dates what departs from it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Passt die jahreszeitliche Basislinie jedes Pixels an ein Verzeichnis von Bildern an und datiert, was davon abweicht.</translation>
    </message>
    <message>
        <source>Folder of images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verzeichnis der Bilder</translation>
    </message>
    <message>
        <source>Go on with the folder of an earlier or a scheduled monitor.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mit dem Verzeichnis einer früheren oder zeitgesteuerten Überwachung fortfahren.</translation>
    </message>
    <message>
        <source>Image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Images without a date: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bilder ohne Datum: {count}.</translation>
    </message>
    <message>
        <source>Judge the alerts one by one, newest first, or only the selected ones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Alarme einzeln beurteilen, die neuesten zuerst, oder nur die ausgewählten</translation>
    </message>
    <message>
        <source>Later image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Späteres Bild</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Monitor a series</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eine Serie überwachen</translation>
    </message>
    <message>
        <source>Monitor from</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Überwachen ab</translation>
    </message>
    <message>
        <source>No confirmed change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Keine bestätigte Veränderung</translation>
    </message>
    <message>
        <source>None yet. Click Run, and again whenever the folder has new images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Noch keine. Klicken Sie auf Starten, und erneut, sobald das Verzeichnis neue Bilder hat.</translation>
    </message>
    <message>
        <source>Observed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Beobachtet</translation>
    </message>
    <message>
        <source>One raster or product for each date, optical or radar.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Raster oder Produkt je Termin, optisch oder Radar.</translation>
    </message>
    <message>
        <source>Open a monitor…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Überwachung öffnen…</translation>
    </message>
    <message>
        <source>Open a simulated series of four years, ready to run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eine simulierte Serie von vier Jahren öffnen, bereit zum Start</translation>
    </message>
    <message>
        <source>Optional. Samples and your verdicts on alerts teach which changes matter.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Optional. Proben und Ihre Urteile über Alarme lehren, welche Veränderungen zählen.</translation>
    </message>
    <message>
        <source>Pixel</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Play the alerts month by month in the temporal controller</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Alarme Monat für Monat in der Zeitsteuerung abspielen</translation>
    </message>
    <message>
        <source>Reading the dates…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aufnahmedaten werden gelesen…</translation>
    </message>
    <message>
        <source>Review</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Review alerts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alarme prüfen</translation>
    </message>
    <message>
        <source>Run it again into the same folder when there are new images: only those are read.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Starten Sie ihn bei neuen Bildern erneut mit demselben Verzeichnis: Nur diese werden gelesen.</translation>
    </message>
    <message>
        <source>Series</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Table that corrects dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tabelle zur Berichtigung der Aufnahmedaten</translation>
    </message>
    <message>
        <source>The baseline needs at least {count} dates. Start monitoring later, or check the dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Basislinie braucht mindestens {count} Termine. Beginnen Sie die Überwachung später, oder prüfen Sie die Termine.</translation>
    </message>
    <message>
        <source>The images before this day teach each pixel&apos;s seasons. They should cover a year or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aus den Bildern vor diesem Tag wird der Jahresgang jedes Pixels gelernt. Sie sollten ein Jahr oder mehr umfassen.</translation>
    </message>
    <message>
        <source>The last image read is of {date}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das letzte gelesene Bild ist vom {date}.</translation>
    </message>
    <message>
        <source>There are no alerts to review.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Es gibt keine Alarme zu prüfen.</translation>
    </message>
    <message>
        <source>This place is not monitored: it lies outside the area, or has too few clear images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dieser Ort wird nicht überwacht: Er liegt außerhalb des Gebiets oder hat zu wenige wolkenfreie Bilder.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Your verdicts are saved. Run applies them to the map, and learns from them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ihre Urteile sind gespeichert. Starten überträgt sie in die Karte und lernt daraus.</translation>
    </message>
    <message>
        <source>{first} to {last}. Dates for the baseline: {history}. To monitor: {later}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{first} bis {last}. Termine für die Basislinie: {history}. Zu überwachen: {later}.</translation>
    </message>
    <message>
        <source>{folder} holds no monitor. Choose a folder with monitor.json.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} enthält keine Überwachung. Wählen Sie ein Verzeichnis mit monitor.json.</translation>
    </message>
    <message>
        <source>The download would be about {size}, for {count} dates. Choose a smaller area or period, or raise the limit (--max-gb).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Es wären etwa {size} für {count} Termine herunterzuladen. Verkleinern Sie Gebiet oder Zeitraum oder erhöhen Sie die Grenze (--max-gb).</translation>
    </message>
    <message>
        <source>Cancelled. Run the same command to resume.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abgebrochen. Führen Sie denselben Befehl aus, um fortzufahren.</translation>
    </message>
    <message>
        <source>Kappa on held-out samples: {kappa}. This overstates the accuracy: verify the map with check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa an zurückgehaltenen Proben: {kappa}. Das überschätzt die Genauigkeit: Prüfen Sie die Karte mit Prüfpunkten.</translation>
    </message>
    <message>
        <source>Map the change between two images, or monitor a series of them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Die Veränderung zwischen zwei Bildern kartieren oder eine Bildserie überwachen.</translation>
    </message>
    <message>
        <source>a network&apos;s size and training schedule</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Größe und Trainingsplan eines Netzes</translation>
    </message>
    <message>
        <source>the lowest probability that is mapped as changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die kleinste Wahrscheinlichkeit, die als verändert kartiert wird</translation>
    </message>
    <message>
        <source>the minimum mapping unit: smaller patches of change are removed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>die Mindestkartierfläche: Kleinere veränderte Flächen werden entfernt</translation>
    </message>
    <message>
        <source>Adds shape and a pretrained encoder to Quick. The most accurate, above all on buildings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ergänzt das schnelle Modell um Formen und einen vortrainierten Encoder. Am genauesten, vor allem bei Gebäuden.</translation>
    </message>
    <message>
        <source>By the held-out samples, the pretrained encoder was trusted at {trust} of 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nach den zurückgehaltenen Proben wurde dem vortrainierten Encoder zu {trust} von 1 vertraut.</translation>
    </message>
    <message>
        <source>Deep</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tief</translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the model &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Das Training wurde instabil. Versuchen Sie einen anderen Startwert oder das Modell „quick“.</translation>
    </message>
    <message>
        <source>Training steps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trainingsschritte</translation>
    </message>
    <message>
        <source>Use the pretrained encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Den vortrainierten Encoder verwenden</translation>
    </message>
    <message>
        <source>A memory budget of {budget} MB cannot be kept, because a run may need up to {least} MB. It used as little as it could, which is slower. Give at least {least} MB.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ein Speicherbudget von {budget} MB lässt sich nicht einhalten, weil ein Lauf bis zu {least} MB brauchen kann. Er hat so wenig wie möglich belegt, was langsamer ist. Geben Sie mindestens {least} MB an.</translation>
    </message>
    <message>
        <source>the memory budget of the whole run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>das Speicherbudget des ganzen Laufs</translation>
    </message>
    <message>
        <source>The history, the bands, the no-data values or the area have changed, so all images were read again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Historie, Bänder, Leerwerte oder Gebiet haben sich geändert; daher wurden alle Bilder neu gelesen.</translation>
    </message>
    <message>
        <source>These radar images have another unit than the history, and were rescaled to it: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diese Radarbilder haben eine andere Einheit als die Historie und wurden auf diese umskaliert: {names}.</translation>
    </message>
    <message>
        <source>Undeclared fill is taken as no data in {names}: the values {values}. If they are data, set the no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nicht deklarierte Füllung in {names} gilt als Leerwert: die Werte {values}. Falls es Daten sind, setzen Sie die Leerwerte auf &quot;declared&quot;.</translation>
    </message>
    <message>
        <source>Only finding and downloading images needs it. Run &quot;pip install requests&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nur das Suchen und Herunterladen von Bildern braucht es. Führen Sie &quot;pip install requests&quot; aus.</translation>
    </message>
    <message>
        <source>the Processing algorithm &quot;{name}&quot;</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>dem Verarbeitungsalgorithmus „{name}“</translation>
    </message>
    <message>
        <source>With corrections, a second ensemble is trained after the first, so the curve starts again halfway.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mit Korrekturen wird nach dem ersten ein zweites Ensemble trainiert. Die Kurve beginnt dann in der Mitte von vorn.</translation>
    </message>
</context>
</TS>
