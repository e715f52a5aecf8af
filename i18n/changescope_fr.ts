<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>ChangeScope</name>
    <message>
        <source>&quot;{name}&quot; cannot be edited. Make a new sample layer to draw in.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«&#xa0;{name}&#xa0;» n&apos;est pas modifiable. Créez une nouvelle couche d&apos;échantillons pour y dessiner.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no field &quot;{field}&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«&#xa0;{name}&#xa0;» n&apos;a pas de champ «&#xa0;{field}&#xa0;».</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; holds no polygons. Make a new sample layer to draw in.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«&#xa0;{name}&#xa0;» ne contient pas de polygones. Créez une nouvelle couche d&apos;échantillons pour y dessiner.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; was made by a newer ChangeScope. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«&#xa0;{name}&#xa0;» provient d&apos;une version plus récente de ChangeScope. Mettez à jour l&apos;extension.</translation>
    </message>
    <message>
        <source>&quot;{path}&quot; is not a Python 3.9 or newer with GDAL, NumPy, SciPy and Jinja2. The log says what failed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«&#xa0;{path}&#xa0;» n&apos;est pas un Python 3.9 ou plus récent avec GDAL, NumPy, SciPy et Jinja2. Le journal indique ce qui a échoué.</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Intervalle à 95&#xa0;%</translation>
    </message>
    <message>
        <source>A Python environment could not be made in {folder}: {cause}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Impossible de créer un environnement Python dans {folder}&#xa0;: {cause}</translation>
    </message>
    <message>
        <source>A package was not found for this machine and Python {version}. The log names it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un paquet est introuvable pour cette machine et Python {version}. Le journal le nomme.</translation>
    </message>
    <message>
        <source>A path is too long for Windows. Turn on long paths, or use a QGIS profile with a shorter path.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un chemin est trop long pour Windows. Activez les chemins longs, ou utilisez un profil QGIS au chemin plus court.</translation>
    </message>
    <message>
        <source>A scheduler needs dask. Install it with &quot;pip install distributed&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un ordonnanceur nécessite dask. Installez-le avec &quot;pip install distributed&quot;.</translation>
    </message>
    <message>
        <source>A stratified random sample of {drawn} pixels was drawn from {strata} strata, and {answered} of them were labelled. Accuracy and changed area were estimated with area-weighted stratified estimators (Olofsson et al. 2014; Stehman 2014). The 95% intervals combine a Jeffreys posterior for each stratum (Brown et al. 2001).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un échantillon aléatoire stratifié de {drawn} pixels a été tiré dans {strata} strates, et {answered} d&apos;entre eux ont été étiquetés. La précision et la surface changée ont été estimées par des estimateurs stratifiés pondérés par la surface (Olofsson et al. 2014&#xa0;; Stehman 2014). Les intervalles à 95&#xa0;% combinent une loi a posteriori de Jeffreys par strate (Brown et al. 2001).</translation>
    </message>
    <message>
        <source>A worker cannot see {folder}. Put the images and the output on a disk that all machines share.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un nœud de calcul n&apos;a pas accès à {folder}. Placez les images et la sortie sur un disque partagé par toutes les machines.</translation>
    </message>
    <message>
        <source>About {changed} ha changed, {share} of the area: with 95% confidence, {low} to {high} ha.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Environ {changed} ha ont changé, soit {share} de la surface&#xa0;: de {low} à {high} ha, avec une confiance de 95&#xa0;%.</translation>
    </message>
    <message>
        <source>About {changed} pixels changed, {share} of the area: with 95% confidence, {low} to {high}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Environ {changed} pixels ont changé, soit {share} de la surface&#xa0;: de {low} à {high}, avec une confiance de 95&#xa0;%.</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Précision</translation>
    </message>
    <message>
        <source>Accuracy was measured on samples held out whole from training, which tends to overstate it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La précision a été mesurée sur des échantillons réservés en entier hors de l&apos;entraînement, ce qui tend à la surestimer.</translation>
    </message>
    <message>
        <source>Adaptive fusion (AFAF)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fusion adaptative (AFAF)</translation>
    </message>
    <message>
        <source>Address of a dask cluster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Adresse d&apos;un cluster dask</translation>
    </message>
    <message>
        <source>After</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Après</translation>
    </message>
    <message>
        <source>After: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Après&#xa0;: {name}</translation>
    </message>
    <message>
        <source>Also write a network&apos;s attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Écrire aussi les cartes d&apos;attention et de caractéristiques d&apos;un réseau</translation>
    </message>
    <message>
        <source>Also write the change as polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Écrire aussi le changement sous forme de polygones</translation>
    </message>
    <message>
        <source>An unfinished run was resumed: {done} of {count} tiles were already mapped.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Une exécution inachevée a été reprise&#xa0;: {done} tuiles sur {count} étaient déjà cartographiées.</translation>
    </message>
    <message>
        <source>Answered suggestions, or a label raster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Suggestions renseignées, ou raster d&apos;étiquettes</translation>
    </message>
    <message>
        <source>Apply a saved model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Appliquer un modèle enregistré</translation>
    </message>
    <message>
        <source>Area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Surface</translation>
    </message>
    <message>
        <source>Area of interest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zone d&apos;étude</translation>
    </message>
    <message>
        <source>Areas are true ground areas.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les surfaces sont des surfaces réelles au sol.</translation>
    </message>
    <message>
        <source>Assess a map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Évaluer une carte</translation>
    </message>
    <message>
        <source>Attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention et caractéristiques</translation>
    </message>
    <message>
        <source>Attention between the dates (GlobalD)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention entre les dates (GlobalD)</translation>
    </message>
    <message>
        <source>Attention heads</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Têtes d&apos;attention</translation>
    </message>
    <message>
        <source>Attention within each date (GlobalM)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention au sein de chaque date (GlobalM)</translation>
    </message>
    <message>
        <source>Back</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Bands after, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandes après, par exemple 1-6,8</translation>
    </message>
    <message>
        <source>Bands before, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandes avant, par exemple 1-6,8</translation>
    </message>
    <message>
        <source>Bands used: {count}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandes utilisées&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Basis</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Source</translation>
    </message>
    <message>
        <source>Before</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Before and after are the same layer. Choose two dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avant et Après sont la même couche. Choisissez deux dates.</translation>
    </message>
    <message>
        <source>Before: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avant&#xa0;: {name}</translation>
    </message>
    <message>
        <source>Benchmark</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Banc d&apos;essai</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indéterminé</translation>
    </message>
    <message>
        <source>Cannot write to &quot;{folder}&quot;. Check that the disk has room, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Impossible d&apos;écrire dans «&#xa0;{folder}&#xa0;». Vérifiez qu&apos;il reste de la place sur le disque, ou choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>Change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Changement</translation>
    </message>
    <message>
        <source>Change between {before} and {after} was mapped with the model &quot;{model}&quot; of ChangeScope {version}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le changement entre {before} et {after} a été cartographié avec le modèle «&#xa0;{model}&#xa0;» de ChangeScope {version}.</translation>
    </message>
    <message>
        <source>Change map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carte de changement</translation>
    </message>
    <message>
        <source>Change polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygones de changement</translation>
    </message>
    <message>
        <source>Change report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rapport de changement</translation>
    </message>
    <message>
        <source>Change vector analysis (CVA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Analyse par vecteur de changement (CVA)</translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL&apos;s Python bindings. Use the Python of QGIS, or run &quot;conda install gdal&quot;, or &quot;apt-get install python3-gdal&quot; and make the venv with --system-site-packages.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope nécessite les liaisons Python de GDAL. Utilisez le Python de QGIS, ou lancez &quot;conda install gdal&quot;, ou encore &quot;apt-get install python3-gdal&quot; et créez le venv avec --system-site-packages.</translation>
    </message>
    <message>
        <source>ChangeScope works, with warnings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope fonctionne, avec des avertissements.</translation>
    </message>
    <message>
        <source>Changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Changé</translation>
    </message>
    <message>
        <source>Changed area (ha)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Surface changée (ha)</translation>
    </message>
    <message>
        <source>Changed area by zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Surface changée par zone</translation>
    </message>
    <message>
        <source>Changed, adjusted for errors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Changé, après correction des erreurs</translation>
    </message>
    <message>
        <source>Channel and spatial attention (DCCSA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention par canal et spatiale (DCCSA)</translation>
    </message>
    <message>
        <source>Check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Points de contrôle</translation>
    </message>
    <message>
        <source>Check points also give the changed area with its 95% interval.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les points de contrôle donnent aussi la surface changée avec son intervalle à 95&#xa0;%.</translation>
    </message>
    <message>
        <source>Check points or reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Points de contrôle ou référence</translation>
    </message>
    <message>
        <source>Check the installation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vérifier l&apos;installation</translation>
    </message>
    <message>
        <source>Checking</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or run &quot;pip install {package}&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choisissez «&#xa0;Installer ou réparer&#xa0;» sous «&#xa0;Installation&#xa0;» dans le panneau ChangeScope, ou lancez &quot;pip install {package}&quot;.</translation>
    </message>
    <message>
        <source>Choose a layer for each class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choisissez une couche pour chaque classe.</translation>
    </message>
    <message>
        <source>Choose the before and after images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choisissez les images avant et après.</translation>
    </message>
    <message>
        <source>Choose the field that holds the class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choisissez le champ qui contient la classe.</translation>
    </message>
    <message>
        <source>Class field</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Champ classe</translation>
    </message>
    <message>
        <source>Click Changed, and draw where the ground has changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cliquez sur «&#xa0;Changé&#xa0;» et dessinez là où le terrain a changé.</translation>
    </message>
    <message>
        <source>Click Unchanged, and draw where the ground has not changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cliquez sur «&#xa0;Inchangé&#xa0;» et dessinez là où le terrain n&apos;a pas changé.</translation>
    </message>
    <message>
        <source>Close other programs, or lower the memory budget.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fermez d&apos;autres programmes ou abaissez la limite de mémoire.</translation>
    </message>
    <message>
        <source>Cloud mask after</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Masque de nuages après</translation>
    </message>
    <message>
        <source>Cloud mask before</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Masque de nuages avant</translation>
    </message>
    <message>
        <source>Compare models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparer des modèles</translation>
    </message>
    <message>
        <source>Comparing the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparaison des dates</translation>
    </message>
    <message>
        <source>Comparison of models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparaison des modèles</translation>
    </message>
    <message>
        <source>Computer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ordinateur</translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Matrice de confusion, en pixels</translation>
    </message>
    <message>
        <source>Confusion matrix, in shares of the area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Matrice de confusion, en parts de la surface</translation>
    </message>
    <message>
        <source>Convolutions and a transformer, with change compared at three depths.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Des convolutions et un transformeur, le changement étant comparé à trois profondeurs.</translation>
    </message>
    <message>
        <source>Copy the log</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copier le journal</translation>
    </message>
    <message>
        <source>Correct a shift between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Corriger le décalage entre dates</translation>
    </message>
    <message>
        <source>Counted on the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comptage sur la carte</translation>
    </message>
    <message>
        <source>Cross-gated feed-forward network (CGFN), in place of a plain one</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Réseau à propagation avant à portes croisées (CGFN), au lieu d&apos;un réseau simple</translation>
    </message>
    <message>
        <source>Delete sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Supprimer l&apos;échantillon</translation>
    </message>
    <message>
        <source>Detect change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Détecter le changement</translation>
    </message>
    <message>
        <source>Device</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Périphérique</translation>
    </message>
    <message>
        <source>Draw check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tirer des points de contrôle</translation>
    </message>
    <message>
        <source>Draw inside the images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dessinez à l&apos;intérieur des images.</translation>
    </message>
    <message>
        <source>Draw sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dessiner un échantillon</translation>
    </message>
    <message>
        <source>Draws a stratified random sample of a map, for an unbiased accuracy and changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tire un échantillon aléatoire stratifié d&apos;une carte, pour estimer sans biais la précision et la surface changée.</translation>
    </message>
    <message>
        <source>Each model gets a run folder of its own name inside the output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Chaque modèle reçoit un dossier d&apos;exécution à son nom dans le dossier de sortie.</translation>
    </message>
    <message>
        <source>Each sample is saved at once in {path}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Chaque échantillon est aussitôt enregistré dans {path}.</translation>
    </message>
    <message>
        <source>Encoder layers</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Couches de l&apos;encodeur</translation>
    </message>
    <message>
        <source>End</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Errors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Erreurs</translation>
    </message>
    <message>
        <source>Errors of the first repeat</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Erreurs de la première répétition</translation>
    </message>
    <message>
        <source>Every model needs {packages}, which this QGIS lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tous les modèles nécessitent {packages}, dont ce QGIS ne dispose pas.</translation>
    </message>
    <message>
        <source>Everything works.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tout fonctionne.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Échec</translation>
    </message>
    <message>
        <source>False alarm</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fausse alarme</translation>
    </message>
    <message>
        <source>Field of the kinds of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Champ des types de changement</translation>
    </message>
    <message>
        <source>Field that names each zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Champ qui nomme chaque zone</translation>
    </message>
    <message>
        <source>Finish a map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Finaliser une carte</translation>
    </message>
    <message>
        <source>Finishing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Finalisation</translation>
    </message>
    <message>
        <source>Finishing the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Finalisation de la carte</translation>
    </message>
    <message>
        <source>GDAL cannot find its coordinate systems. Remove the variables PROJ_LIB and PROJ_DATA.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GDAL ne trouve pas ses systèmes de coordonnées. Supprimez les variables PROJ_LIB et PROJ_DATA.</translation>
    </message>
    <message>
        <source>GDAL was built for another NumPy. Remove the NumPy that pip added, or install GDAL again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GDAL a été compilé pour un autre NumPy. Supprimez le NumPy ajouté par pip, ou réinstallez GDAL.</translation>
    </message>
    <message>
        <source>Give either a count of training pixels, or a share between 0 and 1, such as 0.03.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indiquez soit un nombre de pixels d&apos;entraînement, soit une part entre 0 et 1, par exemple 0.03.</translation>
    </message>
    <message>
        <source>Give either a run folder, or a change map that another tool made.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indiquez soit un dossier d&apos;exécution, soit une carte de changement produite par un autre outil.</translation>
    </message>
    <message>
        <source>Has the ground in the yellow frame changed? Each answer is saved at once. Zoom with + and -.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le terrain dans le cadre jaune a-t-il changé&#xa0;? Chaque réponse est aussitôt enregistrée. Zoomez avec + et -.</translation>
    </message>
    <message>
        <source>Hectares</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hectares</translation>
    </message>
    <message>
        <source>Held-out samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Échantillons réservés</translation>
    </message>
    <message>
        <source>High end of its 95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Borne supérieure de son intervalle à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Hit</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bonne détection</translation>
    </message>
    <message>
        <source>If it still fails, install Microsoft&apos;s latest Visual C++ Redistributable.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Si l&apos;échec persiste, installez le dernier Visual C++ Redistributable de Microsoft.</translation>
    </message>
    <message>
        <source>Images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Images</translation>
    </message>
    <message>
        <source>Install</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installer</translation>
    </message>
    <message>
        <source>Install downloads {packages}, about {size} MB, into your QGIS profile.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«&#xa0;Installer&#xa0;» télécharge {packages}, environ {size} Mo, dans votre profil QGIS.</translation>
    </message>
    <message>
        <source>Install from a folder of wheels…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installer depuis un dossier de wheels…</translation>
    </message>
    <message>
        <source>Install or repair</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installer ou réparer</translation>
    </message>
    <message>
        <source>Install without PyTorch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installer sans PyTorch</translation>
    </message>
    <message>
        <source>Installing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installation en cours</translation>
    </message>
    <message>
        <source>Installing failed. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;installation a échoué. Le journal en donne la raison.</translation>
    </message>
    <message>
        <source>Installing needs {size} MB of free space in {folder}. Free some space and install again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;installation nécessite {size} Mo d&apos;espace libre dans {folder}. Libérez de l&apos;espace et relancez l&apos;installation.</translation>
    </message>
    <message>
        <source>It was trained on {changed} changed and {unchanged} unchanged samples ({pixels} pixels).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Il a été entraîné sur {changed} échantillons changés et {unchanged} inchangés ({pixels} pixels).</translation>
    </message>
    <message>
        <source>Job and versions</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tâche et versions</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Kappa on held-out samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa sur les échantillons réservés</translation>
    </message>
    <message>
        <source>Kind</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Type</translation>
    </message>
    <message>
        <source>Kinds of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Types de changement</translation>
    </message>
    <message>
        <source>Likely misses</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Omissions probables</translation>
    </message>
    <message>
        <source>Local and global attention (GLAM), in place of plain attention</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention locale et globale (GLAM), au lieu de l&apos;attention simple</translation>
    </message>
    <message>
        <source>Local and global attention in the patch around each pixel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention locale et globale dans l&apos;imagette autour de chaque pixel.</translation>
    </message>
    <message>
        <source>Low end of its 95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Borne inférieure de son intervalle à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Makes a run&apos;s map again with another threshold or mapping unit, or adds polygons and zones.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Refait la carte d&apos;une exécution avec un autre seuil ou une autre unité minimale de cartographie, ou ajoute des polygones et des zones.</translation>
    </message>
    <message>
        <source>Making the simulated example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Création de l&apos;exemple simulé</translation>
    </message>
    <message>
        <source>Map: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carte&#xa0;: {file}</translation>
    </message>
    <message>
        <source>Mapped as changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartographié comme changé</translation>
    </message>
    <message>
        <source>Mapped as changed: {hectares} ha ({share})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartographié comme changé&#xa0;: {hectares} ha ({share})</translation>
    </message>
    <message>
        <source>Mapped as changed: {pixels} pixels ({share})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartographié comme changé&#xa0;: {pixels} pixels ({share})</translation>
    </message>
    <message>
        <source>Mapped as unchanged, the rest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartographié comme inchangé, le reste</translation>
    </message>
    <message>
        <source>Mapped: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carte&#xa0;: {name}</translation>
    </message>
    <message>
        <source>Mapping attention and features</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartographie de l&apos;attention et des caractéristiques</translation>
    </message>
    <message>
        <source>Mapping change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartographie du changement</translation>
    </message>
    <message>
        <source>Maps another pair of images with the model of an earlier run, without training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartographie une autre paire d&apos;images avec le modèle d&apos;une exécution antérieure, sans entraînement.</translation>
    </message>
    <message>
        <source>Meanwhile, choose the device cpu.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>En attendant, choisissez le périphérique cpu.</translation>
    </message>
    <message>
        <source>Measures a map against answered check points, or a reference raster or layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Évalue une carte d&apos;après des points de contrôle renseignés, ou un raster ou une couche de référence.</translation>
    </message>
    <message>
        <source>Memory</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mémoire</translation>
    </message>
    <message>
        <source>Memory budget, in MB</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Limite de mémoire, en Mo</translation>
    </message>
    <message>
        <source>Mend what failed above, and check again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Corrigez les échecs ci-dessus, puis vérifiez de nouveau.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>Minimum mapping unit, in hectares</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Unité minimale de cartographie, en hectares</translation>
    </message>
    <message>
        <source>Miss</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Omission</translation>
    </message>
    <message>
        <source>Mixing of change across depths (STCFL)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mélange du changement entre profondeurs (STCFL)</translation>
    </message>
    <message>
        <source>Model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Model file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fichier de modèle</translation>
    </message>
    <message>
        <source>Model with the highest kappa</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modèle au kappa le plus élevé</translation>
    </message>
    <message>
        <source>Models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modèles</translation>
    </message>
    <message>
        <source>More bands than this are reduced to principal components</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Au-delà de ce nombre, les bandes sont réduites en composantes principales</translation>
    </message>
    <message>
        <source>Multiscale convolution (MSC)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Convolution multi-échelle (MSC)</translation>
    </message>
    <message>
        <source>Needs PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nécessite PyTorch.</translation>
    </message>
    <message>
        <source>Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucun échantillon requis.</translation>
    </message>
    <message>
        <source>No accuracy was measured for this map. Check points give the real accuracy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucune précision n&apos;a été mesurée pour cette carte. Les points de contrôle donnent la précision réelle.</translation>
    </message>
    <message>
        <source>No accuracy was measured. Draw at least two changed and two unchanged polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucune précision n&apos;a été mesurée. Dessinez au moins deux polygones changés et deux inchangés.</translation>
    </message>
    <message>
        <source>No change stands out from the noise, so little is mapped. If there is some, draw samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucun changement ne ressort du bruit, la carte en montre donc peu. S&apos;il y en a, dessinez des échantillons.</translation>
    </message>
    <message>
        <source>No class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sans classe</translation>
    </message>
    <message>
        <source>No data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sans données</translation>
    </message>
    <message>
        <source>No scheduler answers at {address}. Start one with &quot;dask scheduler&quot;, and check the address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucun ordonnanceur ne répond à l&apos;adresse {address}. Démarrez-en un avec &quot;dask scheduler&quot; et vérifiez l&apos;adresse.</translation>
    </message>
    <message>
        <source>No zone of {file} lies on the map. Check the layer and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucune zone de {file} ne se trouve sur la carte. Vérifiez la couche et son SCR.</translation>
    </message>
    <message>
        <source>Note: {text}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Remarque&#xa0;: {text}</translation>
    </message>
    <message>
        <source>Nothing is trained. The map and the report in the run folder are replaced.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucun entraînement n&apos;a lieu. La carte et le rapport du dossier d&apos;exécution sont remplacés.</translation>
    </message>
    <message>
        <source>Number of points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nombre de points</translation>
    </message>
    <message>
        <source>Number of points (empty for as many as the precision needs)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nombre de points (vide pour autant que la marge l&apos;exige)</translation>
    </message>
    <message>
        <source>OK</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>OK</translation>
    </message>
    <message>
        <source>One transformer over both dates&apos; patches. The simplest of the networks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un seul transformeur sur les imagettes des deux dates. Le plus simple des réseaux.</translation>
    </message>
    <message>
        <source>Only the deep networks need PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuls les réseaux profonds nécessitent PyTorch.</translation>
    </message>
    <message>
        <source>Only the networks have attention and feature maps.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuls les réseaux ont des cartes d&apos;attention et de caractéristiques.</translation>
    </message>
    <message>
        <source>Options of the model, as NAME=VALUE with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Options du modèle, sous la forme NAME=VALUE, séparées par des virgules</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dossier de sortie</translation>
    </message>
    <message>
        <source>Overall accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Précision globale</translation>
    </message>
    <message>
        <source>PCA and k-means</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ACP et k-moyennes</translation>
    </message>
    <message>
        <source>Passes over the training pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Passes sur les pixels d&apos;entraînement</translation>
    </message>
    <message>
        <source>Patches of change smaller than {area} ha were removed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les taches de changement de moins de {area} ha ont été supprimées.</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixels</translation>
    </message>
    <message>
        <source>Pixels with a probability of at least {threshold} were classed as changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les pixels dont la probabilité est d&apos;au moins {threshold} ont été classés comme changés.</translation>
    </message>
    <message>
        <source>Point {number} of {total}, {open} to go</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Point {number} sur {total}, encore {open}</translation>
    </message>
    <message>
        <source>Points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Points</translation>
    </message>
    <message>
        <source>Possible misses</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Omissions possibles</translation>
    </message>
    <message>
        <source>Precision: half the 95% interval, as a share of the changed area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Marge&#xa0;: moitié de l&apos;intervalle à 95&#xa0;%, en part de la surface changée</translation>
    </message>
    <message>
        <source>Preset</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Probability of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Probabilité de changement</translation>
    </message>
    <message>
        <source>Processor cores (empty for all)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cœurs de processeur (vide pour tous)</translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of change (recall)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Précision du producteur, changé (rappel)</translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of no change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Précision du producteur, inchangé</translation>
    </message>
    <message>
        <source>PyTorch finds no &quot;{device}&quot; device, so the CPU does the work. &quot;changescope doctor&quot; says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch ne trouve aucun périphérique &quot;{device}&quot;, le calcul se fait donc sur le CPU. &quot;changescope doctor&quot; en donne la raison.</translation>
    </message>
    <message>
        <source>PyTorch is installed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch est installé.</translation>
    </message>
    <message>
        <source>PyTorch was installed but does not start. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch a été installé mais ne démarre pas. Le journal en donne la raison.</translation>
    </message>
    <message>
        <source>Python could not be started from &quot;{path}&quot;: {cause}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Impossible de démarrer Python depuis «&#xa0;{path}&#xa0;»&#xa0;: {cause}.</translation>
    </message>
    <message>
        <source>QGIS has a new Python since the last install.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>QGIS a un nouveau Python depuis la dernière installation.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rapide</translation>
    </message>
    <message>
        <source>Reading the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lecture des images</translation>
    </message>
    <message>
        <source>Reference data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Données de référence</translation>
    </message>
    <message>
        <source>Relabel sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Réétiqueter l&apos;échantillon</translation>
    </message>
    <message>
        <source>Remove the packages that ChangeScope installed? Your maps and samples stay.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Supprimer les paquets installés par ChangeScope&#xa0;? Vos cartes et vos échantillons sont conservés.</translation>
    </message>
    <message>
        <source>Remove what was installed…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Supprimer ce qui a été installé…</translation>
    </message>
    <message>
        <source>Removing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Suppression en cours</translation>
    </message>
    <message>
        <source>Report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Report: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rapport&#xa0;: {file}</translation>
    </message>
    <message>
        <source>Rounds of reweighting; 1 for none</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Itérations de repondération&#xa0;; 1 pour aucune</translation>
    </message>
    <message>
        <source>Run folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dossier d&apos;exécution</translation>
    </message>
    <message>
        <source>Run the network on every pixel, even where its neighbours agree</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Appliquer le réseau à chaque pixel, même là où ses voisins concordent</translation>
    </message>
    <message>
        <source>Runs several models on the same samples, and sets their maps and accuracies side by side.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exécute plusieurs modèles sur les mêmes échantillons, et présente côte à côte leurs cartes et leurs précisions.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Échantillons</translation>
    </message>
    <message>
        <source>Say which values mean changed and which unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indiquez quelles valeurs signifient «&#xa0;changé&#xa0;» et lesquelles «&#xa0;inchangé&#xa0;».</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Seed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Select samples of both classes, or use all samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sélectionnez des échantillons des deux classes, ou utilisez tous les échantillons.</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installation</translation>
    </message>
    <message>
        <source>Share</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Part</translation>
    </message>
    <message>
        <source>Side of a patch, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Côté d&apos;une imagette, en pixels</translation>
    </message>
    <message>
        <source>Side of a window, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Côté d&apos;une fenêtre, en pixels</translation>
    </message>
    <message>
        <source>Slow feature analysis (ISFA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Analyse des caractéristiques lentes (ISFA)</translation>
    </message>
    <message>
        <source>Small neural networks on colour, texture and context. Takes seconds. Start here.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Petits réseaux de neurones sur la couleur, la texture et le contexte. Prend quelques secondes. Commencez par lui.</translation>
    </message>
    <message>
        <source>Something does not work. Follow the advice under each failure.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Quelque chose ne fonctionne pas. Suivez le conseil donné sous chaque échec.</translation>
    </message>
    <message>
        <source>Spectral angle (SAM)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Angle spectral (SAM)</translation>
    </message>
    <message>
        <source>Start</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Début</translation>
    </message>
    <message>
        <source>Stratum</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Strate</translation>
    </message>
    <message>
        <source>Suggest samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Suggérer des échantillons</translation>
    </message>
    <message>
        <source>Suggested samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Échantillons suggérés</translation>
    </message>
    <message>
        <source>System</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Système</translation>
    </message>
    <message>
        <source>Tell the network where each pixel lies in its patch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indiquer au réseau la position de chaque pixel dans son imagette</translation>
    </message>
    <message>
        <source>Tell the network which date each pixel is from</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indiquer au réseau la date de chaque pixel</translation>
    </message>
    <message>
        <source>The GPU failed, so the CPU does the work: {reason}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le GPU a échoué, le calcul se fait donc sur le CPU&#xa0;: {reason}</translation>
    </message>
    <message>
        <source>The GPU ran out of memory, so the batches were made smaller.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le GPU a manqué de mémoire, les lots ont donc été réduits.</translation>
    </message>
    <message>
        <source>The Python of QGIS has no pip. Install the system package &quot;python3-pip&quot; first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le Python de QGIS n&apos;a pas pip. Installez d&apos;abord le paquet système &quot;python3-pip&quot;.</translation>
    </message>
    <message>
        <source>The Python of QGIS was not found in {folder}. Choose a Python in the ChangeScope panel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le Python de QGIS est introuvable dans {folder}. Choisissez un Python dans le panneau ChangeScope.</translation>
    </message>
    <message>
        <source>The brightness of each band was matched to the images that the model was trained on.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La luminosité de chaque bande a été ajustée aux images sur lesquelles le modèle a été entraîné.</translation>
    </message>
    <message>
        <source>The calculation stopped unexpectedly (code {code}), perhaps for lack of memory. Earlier results are untouched. Close other programs and run again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le calcul s&apos;est arrêté de façon inattendue (code {code}), peut-être par manque de mémoire. Les résultats précédents sont intacts. Fermez d&apos;autres programmes et relancez.</translation>
    </message>
    <message>
        <source>The class field says &quot;changed&quot; or &quot;unchanged&quot;, or 1 or 0. For other values, list them under the advanced parameters. The classical methods need no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le champ de classe indique &quot;changed&quot; ou &quot;unchanged&quot;, ou bien 1 ou 0. Listez toute autre valeur dans les paramètres avancés. Les méthodes classiques ne demandent aucun échantillon.</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Close other programs, or lower the memory budget, and run again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;ordinateur a manqué de mémoire. Fermez d&apos;autres programmes ou abaissez la limite de mémoire, puis relancez.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space and install again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le disque est plein. Libérez de l&apos;espace et relancez l&apos;installation.</translation>
    </message>
    <message>
        <source>The disk that holds {folder} is full. Free some space, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le disque qui contient {folder} est plein. Libérez de l&apos;espace, ou choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>The download failed. Check the connection and QGIS&apos;s proxy, or install from a folder of wheels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le téléchargement a échoué. Vérifiez la connexion et le proxy de QGIS, ou installez depuis un dossier de wheels.</translation>
    </message>
    <message>
        <source>The download&apos;s certificate is not trusted. Ask your administrator for the network&apos;s certificate and name its file in the variable PIP_CERT, or install from a folder of wheels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le certificat du téléchargement n&apos;est pas reconnu comme fiable. Demandez le certificat du réseau à votre administrateur et indiquez son fichier dans la variable PIP_CERT, ou installez depuis un dossier de wheels.</translation>
    </message>
    <message>
        <source>The edit could not be saved in &quot;{name}&quot;. Check that the disk has room and the file is not locked.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La modification n&apos;a pas pu être enregistrée dans «&#xa0;{name}&#xa0;». Vérifiez qu&apos;il reste de la place sur le disque et que le fichier n&apos;est pas verrouillé.</translation>
    </message>
    <message>
        <source>The file of &quot;{name}&quot; is missing. Repair or remove the layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le fichier de «&#xa0;{name}&#xa0;» est introuvable. Réparez ou supprimez la couche.</translation>
    </message>
    <message>
        <source>The images have no CRS, so hectares are unknown. Set the minimum mapping unit to 0.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les images n&apos;ont pas de SCR, les hectares sont donc inconnus. Mettez l&apos;unité minimale de cartographie à 0.</translation>
    </message>
    <message>
        <source>The images have the size of {scene}, whose reference has {expected} changed and {stable} unchanged pixels. This one has {changed} and {unchanged}. Check which values mean changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les images ont la taille de {scene}, dont la référence compte {expected} pixels changés et {stable} inchangés. Celle-ci en compte {changed} et {unchanged}. Vérifiez quelles valeurs signifient «&#xa0;changé&#xa0;».</translation>
    </message>
    <message>
        <source>The images need the bands that the model was trained on.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les images doivent avoir les bandes sur lesquelles le modèle a été entraîné.</translation>
    </message>
    <message>
        <source>The last install was interrupted.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La dernière installation a été interrompue.</translation>
    </message>
    <message>
        <source>The layer &quot;{name}&quot; cannot be opened. Check its path, or choose another.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Impossible d&apos;ouvrir la couche «&#xa0;{name}&#xa0;». Vérifiez son chemin, ou choisissez-en une autre.</translation>
    </message>
    <message>
        <source>The map finds {recall} of the real change, and {precision} of what it marks did change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte détecte {recall} du changement réel, et {precision} de ce qu&apos;elle signale a réellement changé.</translation>
    </message>
    <message>
        <source>The map has no CRS, so areas are in pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte n&apos;a pas de SCR, les surfaces sont donc en pixels.</translation>
    </message>
    <message>
        <source>The map has not been checked independently. Answer check points for an area that can be defended.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte n&apos;a pas été vérifiée de façon indépendante. Renseignez des points de contrôle pour obtenir une surface défendable.</translation>
    </message>
    <message>
        <source>The map shows change in {changed} of {total} pixels, or {share}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte montre un changement dans {changed} pixels sur {total}, soit {share}.</translation>
    </message>
    <message>
        <source>The map shows change on {changed} ha of {total} ha, or {share}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte montre un changement sur {changed} ha pour un total de {total} ha, soit {share}.</translation>
    </message>
    <message>
        <source>The map was compared with reference data at {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte a été comparée aux données de référence sur {count} pixels.</translation>
    </message>
    <message>
        <source>The map was compared with {reference} at {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte a été comparée à {reference} sur {count} pixels.</translation>
    </message>
    <message>
        <source>The minimum mapping unit {value} is not an area. Give 0 or more hectares.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;unité minimale de cartographie {value} n&apos;est pas une surface. Indiquez 0 hectare ou plus.</translation>
    </message>
    <message>
        <source>The model sam needs two bands or more, but these images have one. Choose &quot;cva&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le modèle sam nécessite au moins deux bandes, mais ces images n&apos;en ont qu&apos;une. Choisissez &quot;cva&quot;.</translation>
    </message>
    <message>
        <source>The model {model} has no option &quot;{name}&quot;. &quot;changescope models&quot; lists its options.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le modèle {model} n&apos;a pas d&apos;option «&#xa0;{name}&#xa0;». &quot;changescope models&quot; liste ses options.</translation>
    </message>
    <message>
        <source>The model {model} learns from samples. Give some, or choose a model that needs none, such as &quot;irmad&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le modèle {model} apprend à partir d&apos;échantillons. Fournissez-en, ou choisissez un modèle qui n&apos;en demande pas, comme &quot;irmad&quot;.</translation>
    </message>
    <message>
        <source>The model {model} needs PyTorch, which is not installed. Install it from the ChangeScope panel or with &quot;pip install torch&quot;, or choose the model &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le modèle {model} nécessite PyTorch, qui n&apos;est pas installé. Installez-le depuis le panneau ChangeScope ou avec &quot;pip install torch&quot;, ou choisissez le modèle &quot;quick&quot;.</translation>
    </message>
    <message>
        <source>The model {model} needs the same bands on both dates, but these images&apos; bands differ ({before} before, {after} after). Choose matching bands, or the model &quot;irmad&quot; or &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le modèle {model} nécessite les mêmes bandes aux deux dates, mais celles de ces images diffèrent ({before} avant, {after} après). Choisissez des bandes correspondantes, ou le modèle &quot;irmad&quot; ou &quot;quick&quot;.</translation>
    </message>
    <message>
        <source>The option &quot;{text}&quot; has no value. Write it as NAME=VALUE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;option «&#xa0;{text}&#xa0;» n&apos;a pas de valeur. Écrivez-la sous la forme NAME=VALUE.</translation>
    </message>
    <message>
        <source>The paper&apos;s overall accuracy and kappa cannot both be right for this scene.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La précision globale et le kappa de l&apos;article ne peuvent pas être tous deux exacts pour cette scène.</translation>
    </message>
    <message>
        <source>The papers use {scene} with {expected} bands. This run used {bands}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les articles utilisent {scene} avec {expected} bandes. Cette exécution en a utilisé {bands}.</translation>
    </message>
    <message>
        <source>The probabilities, the model and the report go into a run folder beside the map: &quot;a_run&quot; for &quot;a.tif&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les probabilités, le modèle et le rapport vont dans un dossier d&apos;exécution à côté de la carte&#xa0;: &quot;a_run&quot; pour &quot;a.tif&quot;.</translation>
    </message>
    <message>
        <source>The protocol would train on {changed} of {all_changed} changed and {unchanged} of {all_unchanged} unchanged pixels. Choose a share or count that takes two or more of each, not all, and at most {most}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le protocole entraînerait le modèle sur {changed} des {all_changed} pixels changés et {unchanged} des {all_unchanged} pixels inchangés. Choisissez une part ou un nombre qui en prenne au moins deux par classe, pas tous, et au plus {most}.</translation>
    </message>
    <message>
        <source>The samples name only one kind of change, so kinds were not mapped.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les échantillons ne nomment qu&apos;un type de changement, les types n&apos;ont donc pas été cartographiés.</translation>
    </message>
    <message>
        <source>The scheduler at {address} has no worker. Start some with &quot;dask worker&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;ordonnanceur à l&apos;adresse {address} n&apos;a aucun nœud de calcul. Démarrez-en avec &quot;dask worker&quot;.</translation>
    </message>
    <message>
        <source>The seed cannot be {value}. Give a whole number from 0 up.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La graine ne peut pas valoir {value}. Indiquez un entier supérieur ou égal à 0.</translation>
    </message>
    <message>
        <source>The simulated example, with its samples and its true map:</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;exemple simulé, avec ses échantillons et sa vérité terrain&#xa0;:</translation>
    </message>
    <message>
        <source>The threshold {value} is not a probability. Give a number from 0 to 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le seuil {value} n&apos;est pas une probabilité. Indiquez un nombre de 0 à 1.</translation>
    </message>
    <message>
        <source>The {count} zones with most change. zones.csv has all.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les {count} zones qui ont le plus changé. zones.csv les contient toutes.</translation>
    </message>
    <message>
        <source>There is no model &quot;{name}&quot;. Choose one of: {choices}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Il n&apos;existe pas de modèle «&#xa0;{name}&#xa0;». Choisissez parmi&#xa0;: {choices}.</translation>
    </message>
    <message>
        <source>There is no model to compare. Choose two or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Il n&apos;y a aucun modèle à comparer. Choisissez-en au moins deux.</translation>
    </message>
    <message>
        <source>These figures hold only where the reference has a class. It is not a random sample of known design, so no interval is given.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ces chiffres ne valent que là où la référence a une classe. Ce n&apos;est pas un échantillon aléatoire de plan connu, aucun intervalle n&apos;est donc donné.</translation>
    </message>
    <message>
        <source>These images lie far from those that the model was trained on, so the map may be wrong. Verify it with check points, or train on samples drawn on these images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ces images sont très différentes de celles sur lesquelles le modèle a été entraîné, la carte peut donc être fausse. Vérifiez-la avec des points de contrôle, ou entraînez un modèle sur des échantillons dessinés sur ces images.</translation>
    </message>
    <message>
        <source>This NumPy calculates wrongly here. Upgrade QGIS or NumPy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ce NumPy donne ici des calculs faux. Mettez à jour QGIS ou NumPy.</translation>
    </message>
    <message>
        <source>This PyTorch cannot use NVIDIA&apos;s driver {version}. Update the driver.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ce PyTorch ne peut pas utiliser le pilote NVIDIA {version}. Mettez à jour le pilote.</translation>
    </message>
    <message>
        <source>This PyTorch is for the CPU only. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or install a CUDA build of PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ce PyTorch ne fonctionne que sur CPU. Choisissez «&#xa0;Installer ou réparer&#xa0;» sous «&#xa0;Installation&#xa0;» dans le panneau ChangeScope, ou installez une version CUDA de PyTorch.</translation>
    </message>
    <message>
        <source>This Python is for Intel Macs. A QGIS for Apple silicon trains the networks faster.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ce Python est destiné aux Mac Intel. Un QGIS pour puce Apple entraîne les réseaux plus vite.</translation>
    </message>
    <message>
        <source>This estimate from {count} random check points corrects for the map&apos;s errors.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cette estimation, issue de {count} points de contrôle aléatoires, corrige les erreurs de la carte.</translation>
    </message>
    <message>
        <source>This project was saved by a newer ChangeScope. Update the plugin to use its settings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ce projet a été enregistré par une version plus récente de ChangeScope. Mettez à jour l&apos;extension pour utiliser ses paramètres.</translation>
    </message>
    <message>
        <source>This project&apos;s ChangeScope settings are damaged. Choose the layers again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les paramètres ChangeScope de ce projet sont endommagés. Choisissez de nouveau les couches.</translation>
    </message>
    <message>
        <source>Threshold of probability (empty for the model&apos;s own)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuil de probabilité (vide pour celui du modèle)</translation>
    </message>
    <message>
        <source>To fit in memory, the network learns from {count} of the {total} labelled pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pour tenir en mémoire, le réseau apprend sur {count} des {total} pixels étiquetés.</translation>
    </message>
    <message>
        <source>Total</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Total</translation>
    </message>
    <message>
        <source>Tracing polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tracé des polygones</translation>
    </message>
    <message>
        <source>Training</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Entraînement</translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the preset &quot;compact&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;entraînement est devenu instable. Essayez une autre graine, ou le préréglage &quot;compact&quot;.</translation>
    </message>
    <message>
        <source>Training loss</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Perte d&apos;entraînement</translation>
    </message>
    <message>
        <source>Training pixels were left out of the sample, and count in the area as labelled.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les pixels d&apos;entraînement ont été écartés de l&apos;échantillon et comptent dans la surface selon leur étiquette.</translation>
    </message>
    <message>
        <source>Training pixels were left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les pixels d&apos;entraînement ont été écartés.</translation>
    </message>
    <message>
        <source>Training steps, in place of epochs</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Itérations d&apos;entraînement, au lieu des époques</translation>
    </message>
    <message>
        <source>Trains a model on samples, and maps the change between two images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Entraîne un modèle sur des échantillons et cartographie le changement entre deux images.</translation>
    </message>
    <message>
        <source>Trial of a network</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Essai d&apos;un réseau</translation>
    </message>
    <message>
        <source>Trial of the default model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Essai du modèle par défaut</translation>
    </message>
    <message>
        <source>True: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Réalité&#xa0;: {name}</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sans réponse</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Inchangé</translation>
    </message>
    <message>
        <source>Use the Python of QGIS</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Utiliser le Python de QGIS</translation>
    </message>
    <message>
        <source>Use this Python…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Utiliser ce Python…</translation>
    </message>
    <message>
        <source>User&apos;s accuracy of change (precision)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Précision de l&apos;utilisateur, changé (précision)</translation>
    </message>
    <message>
        <source>User&apos;s accuracy of no change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Précision de l&apos;utilisateur, inchangé</translation>
    </message>
    <message>
        <source>Value</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Values that mean changed, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valeurs signifiant «&#xa0;changé&#xa0;», séparées par des virgules</translation>
    </message>
    <message>
        <source>Values that mean unchanged, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valeurs signifiant «&#xa0;inchangé&#xa0;», séparées par des virgules</translation>
    </message>
    <message>
        <source>Versions</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Versions</translation>
    </message>
    <message>
        <source>Wait for the running task, or cancel it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attendez la fin de la tâche en cours, ou annulez-la.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avertissement&#xa0;: {text}</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>Whether each of the two stages attends along rows or columns</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sens de l&apos;attention, en lignes ou en colonnes, pour chacun des deux étages</translation>
    </message>
    <message>
        <source>Whole map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carte entière</translation>
    </message>
    <message>
        <source>Write &quot;changed&quot; or &quot;unchanged&quot; in their class field, and add them to the next detection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Écrivez &quot;changed&quot; ou &quot;unchanged&quot; dans leur champ de classe, puis ajoutez-les à la prochaine détection.</translation>
    </message>
    <message>
        <source>Write &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot; in their class field, and then assess the map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Écrivez &quot;changed&quot;, &quot;unchanged&quot; ou &quot;cannot tell&quot; dans leur champ de classe, puis évaluez la carte.</translation>
    </message>
    <message>
        <source>Writes the points of a run that are most worth labelling next, best first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Écrit les points d&apos;une exécution les plus utiles à étiqueter ensuite, les meilleurs en premier.</translation>
    </message>
    <message>
        <source>Writing the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Écriture de la carte</translation>
    </message>
    <message>
        <source>Zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Zones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zones</translation>
    </message>
    <message>
        <source>Zones, for a table of areas</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zones, pour un tableau des surfaces</translation>
    </message>
    <message>
        <source>a cloud mask, or a Fmask, QA_PIXEL or SCL band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>un masque de nuages, ou une bande Fmask, QA_PIXEL ou SCL</translation>
    </message>
    <message>
        <source>a file in which every sample is changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>un fichier dont tous les échantillons sont changés</translation>
    </message>
    <message>
        <source>a file in which every sample is unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>un fichier dont tous les échantillons sont inchangés</translation>
    </message>
    <message>
        <source>also write a network&apos;s attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>écrire aussi les cartes d&apos;attention et de caractéristiques d&apos;un réseau</translation>
    </message>
    <message>
        <source>also write the change as polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>écrire aussi le changement sous forme de polygones</translation>
    </message>
    <message>
        <source>check the installation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>vérifier l&apos;installation</translation>
    </message>
    <message>
        <source>cpu, although there is an {card}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cpu, malgré la présence d&apos;une {card}</translation>
    </message>
    <message>
        <source>do not correct a shift between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ne pas corriger le décalage entre les dates</translation>
    </message>
    <message>
        <source>draw a stratified random sample of a map, to verify</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>tirer un échantillon aléatoire stratifié d&apos;une carte, pour la vérifier</translation>
    </message>
    <message>
        <source>how many cores to use (default: all)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le nombre de cœurs à utiliser (par défaut&#xa0;: tous)</translation>
    </message>
    <message>
        <source>kappa {kappa} on the simulated example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>kappa de {kappa} sur l&apos;exemple simulé</translation>
    </message>
    <message>
        <source>list the models and their options</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>lister les modèles et leurs options</translation>
    </message>
    <message>
        <source>make a run&apos;s map again with another threshold, or add polygons and zones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>refaire la carte d&apos;une exécution avec un autre seuil, ou ajouter des polygones et des zones</translation>
    </message>
    <message>
        <source>map another pair with a saved model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cartographier une autre paire avec un modèle enregistré</translation>
    </message>
    <message>
        <source>map the tiles on a dask cluster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cartographier les tuiles sur un cluster dask</translation>
    </message>
    <message>
        <source>measure a map&apos;s accuracy and changed area against check points or a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>mesurer la précision et la surface changée d&apos;une carte d&apos;après des points de contrôle ou une référence</translation>
    </message>
    <message>
        <source>not installed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>non installé</translation>
    </message>
    <message>
        <source>polygons outside which nothing is mapped</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>des polygones hors desquels rien n&apos;est cartographié</translation>
    </message>
    <message>
        <source>polygons, for a table of changed area in each</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>des polygones, pour un tableau de la surface changée dans chacun</translation>
    </message>
    <message>
        <source>polygons, lines, points or a label raster; may be given more than once</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>des polygones, lignes, points ou un raster d&apos;étiquettes&#xa0;; peut être répété</translation>
    </message>
    <message>
        <source>run a paper&apos;s protocol on a pair with a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>appliquer le protocole d&apos;un article à une paire dotée d&apos;une référence</translation>
    </message>
    <message>
        <source>run several models on the same samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>exécuter plusieurs modèles sur les mêmes échantillons</translation>
    </message>
    <message>
        <source>the bands to use, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>les bandes à utiliser, par exemple 1-6,8</translation>
    </message>
    <message>
        <source>the earlier image; the map gets its grid</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>l&apos;image la plus ancienne&#xa0;; la carte reprend sa grille</translation>
    </message>
    <message>
        <source>the field that holds the class (default: class)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le champ qui contient la classe (par défaut&#xa0;: class)</translation>
    </message>
    <message>
        <source>the field that names each zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le champ qui nomme chaque zone</translation>
    </message>
    <message>
        <source>the field that names kinds of change (default: kind)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le champ qui nomme les types de changement (par défaut&#xa0;: kind)</translation>
    </message>
    <message>
        <source>the folder to write into</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le dossier de sortie</translation>
    </message>
    <message>
        <source>the later image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>l&apos;image la plus récente</translation>
    </message>
    <message>
        <source>the layer, in a file that has several</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la couche, si le fichier en contient plusieurs</translation>
    </message>
    <message>
        <source>the loss went from {first} to {last}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la perte est passée de {first} à {last}</translation>
    </message>
    <message>
        <source>the model.changescope of an earlier run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le fichier model.changescope d&apos;une exécution antérieure</translation>
    </message>
    <message>
        <source>the same seed gives the same result</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la même graine donne le même résultat</translation>
    </message>
    <message>
        <source>train a model on samples, and map the change between two images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>entraîner un modèle sur des échantillons et cartographier le changement entre deux images</translation>
    </message>
    <message>
        <source>values that mean changed, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>les valeurs signifiant «&#xa0;changé&#xa0;», séparées par des virgules</translation>
    </message>
    <message>
        <source>values that mean unchanged, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>les valeurs signifiant «&#xa0;inchangé&#xa0;», séparées par des virgules</translation>
    </message>
    <message>
        <source>where the networks run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>où s&apos;exécutent les réseaux</translation>
    </message>
    <message>
        <source>write the points that are most worth labelling next</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>écrire les points les plus utiles à étiqueter ensuite</translation>
    </message>
    <message>
        <source>{before} and {after} have too few clear pixels in common. Check the images, masks and area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} et {after} ont trop peu de pixels dégagés en commun. Vérifiez les images, les masques et la zone d&apos;étude.</translation>
    </message>
    <message>
        <source>{file} cannot be replaced. Close it in QGIS and other programs, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne peut pas être remplacé. Fermez-le dans QGIS et les autres programmes, ou choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>{file} cannot be written in this format. End its name with {suffix}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne peut pas être écrit dans ce format. Terminez son nom par {suffix}.</translation>
    </message>
    <message>
        <source>{file} does not exist. Check the path.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;existe pas. Vérifiez le chemin.</translation>
    </message>
    <message>
        <source>{file} has no field &quot;{field}&quot;. Choose one of: {fields}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a pas de champ «&#xa0;{field}&#xa0;». Choisissez parmi&#xa0;: {fields}.</translation>
    </message>
    <message>
        <source>{file} has no polygons. Choose a polygon layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne contient aucun polygone. Choisissez une couche de polygones.</translation>
    </message>
    <message>
        <source>{file} has {count} changed samples but no unchanged one on the images. Draw at least two unchanged polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a {count} échantillons changés sur les images, mais aucun inchangé. Dessinez au moins deux polygones inchangés.</translation>
    </message>
    <message>
        <source>{file} has {count} unchanged samples but no changed one on the images. Draw at least two changed polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a {count} échantillons inchangés sur les images, mais aucun changé. Dessinez au moins deux polygones changés.</translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est une entrée et serait écrasé. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est une entrée et serait écrasé. Choisissez un autre dossier de sortie.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a ChangeScope model. Choose the model.changescope of a finished run.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est endommagé ou n&apos;est pas un modèle ChangeScope. Choisissez le fichier model.changescope d&apos;une exécution terminée.</translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the detection again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est absent ou endommagé. Relancez la détection.</translation>
    </message>
    <message>
        <source>{file} is not part of the example and would be overwritten. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne fait pas partie de l&apos;exemple et serait écrasé. Choisissez un autre dossier de sortie.</translation>
    </message>
    <message>
        <source>{file} names {count} kinds of change, and the limit is {limit}. Merge some, or clear the field.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} nomme {count} types de changement, et la limite est de {limit}. Fusionnez-en, ou videz le champ.</translation>
    </message>
    <message>
        <source>{file} unpacks to more than {limit} MB, which no ChangeScope model does. Choose another.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} dépasse {limit} Mo une fois décompressé, ce qui n&apos;est le cas d&apos;aucun modèle ChangeScope. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>{file}: these features lie under cloud or on no data, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}&#xa0;: ces entités se trouvent sous les nuages ou sur des pixels sans données, et ont été écartées&#xa0;: {ids}.</translation>
    </message>
    <message>
        <source>{folder} is a file, not a folder. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} est un fichier, pas un dossier. Choisissez un autre dossier de sortie.</translation>
    </message>
    <message>
        <source>{folder} is read-only or cannot be made. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} est en lecture seule ou ne peut pas être créé. Choisissez un autre dossier de sortie.</translation>
    </message>
    <message>
        <source>{model} was left out. {reason}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} a été écarté. {reason}</translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Choose one of: {choices}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} ne peut pas valoir «&#xa0;{value}&#xa0;». Choisissez parmi&#xa0;: {choices}.</translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Give a whole number from 1 up.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} ne peut pas valoir «&#xa0;{value}&#xa0;». Indiquez un entier supérieur ou égal à 1.</translation>
    </message>
    <message>
        <source>{problem}. See &quot;{command} --help&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{problem}. Voir &quot;{command} --help&quot;.</translation>
    </message>
    <message>
        <source>{size} GB, {cores} processor cores</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{size} Go, {cores} cœurs de processeur</translation>
    </message>
    <message>
        <source>{time} left</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>encore {time}</translation>
    </message>
    <message>
        <source>{value} is given as both changed and unchanged for {source}. Keep it in one class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{value} est indiqué à la fois comme changé et inchangé pour {source}. Gardez-le dans une seule classe.</translation>
    </message>
    <message>
        <source>A raster or vector layer of what really changed, or answered check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Une couche raster ou vecteur de ce qui a réellement changé, ou des points de contrôle renseignés.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Renseigner</translation>
    </message>
    <message>
        <source>Answer random points to get the real accuracy, and the area with its interval.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Renseignez des points aléatoires pour obtenir la précision réelle, et la surface avec son intervalle.</translation>
    </message>
    <message>
        <source>Apply model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Apply to other images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Appliquer à d&apos;autres images</translation>
    </message>
    <message>
        <source>Ask for {fewest} to {most} check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Demandez de {fewest} à {most} points de contrôle.</translation>
    </message>
    <message>
        <source>Assess</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Évaluer</translation>
    </message>
    <message>
        <source>Band {number} of {file} is empty, but the model needs it. Train a model without that band.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La bande {number} de {file} est vide, mais le modèle en a besoin. Entraînez un modèle sans cette bande.</translation>
    </message>
    <message>
        <source>Bands left out of {file}: {bands} ({reason}).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandes écartées de {file}&#xa0;: {bands} ({reason}).</translation>
    </message>
    <message>
        <source>Change is so rare here that {count} points will probably not reach ±{precision} of its area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le changement est si rare ici que {count} points n&apos;atteindront sans doute pas ±{precision} de sa surface.</translation>
    </message>
    <message>
        <source>Check points answered &quot;cannot tell&quot; were left out: {count}. The changed share would be {least} if none of them changed, and {most} if all did.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Points de contrôle écartés pour la réponse «&#xa0;Indéterminé&#xa0;» (&quot;cannot tell&quot;)&#xa0;: {count}. La part changée serait de {least} si aucun n&apos;avait changé, et de {most} si tous avaient changé.</translation>
    </message>
    <message>
        <source>Check points on training pixels were left out of the accuracy: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Points de contrôle situés sur des pixels d&apos;entraînement, écartés du calcul de la précision&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Choose a map and a reference.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choisissez une carte et une référence.</translation>
    </message>
    <message>
        <source>Choose a model file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choisissez un fichier de modèle.</translation>
    </message>
    <message>
        <source>Cloud and shadow are left out, by the {coding} codes in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les nuages et les ombres sont écartés d&apos;après les codes {coding} de {file}.</translation>
    </message>
    <message>
        <source>Compare with a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparer à une référence</translation>
    </message>
    <message>
        <source>Draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tirer</translation>
    </message>
    <message>
        <source>Draw check points first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tirez d&apos;abord des points de contrôle.</translation>
    </message>
    <message>
        <source>Drawing check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tirage des points de contrôle</translation>
    </message>
    <message>
        <source>Enough for a margin</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Selon la marge</translation>
    </message>
    <message>
        <source>Expect a margin of roughly ±{margin} of the changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attendez-vous à une marge d&apos;environ ±{margin} de la surface changée.</translation>
    </message>
    <message>
        <source>Fill the field &quot;class&quot; with &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot;, then run &quot;changescope assess&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Remplissez le champ &quot;class&quot; avec &quot;changed&quot;, &quot;unchanged&quot; ou &quot;cannot tell&quot;, puis lancez &quot;changescope assess&quot;.</translation>
    </message>
    <message>
        <source>Finish the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Finaliser la carte</translation>
    </message>
    <message>
        <source>Give the precision as a share of the changed area, such as 0.2 for ±20%.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indiquez la marge en part de la surface changée, par exemple 0.2 pour ±20&#xa0;%.</translation>
    </message>
    <message>
        <source>Half the 95% interval, as a share of the changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La moitié de l&apos;intervalle à 95&#xa0;%, en part de la surface changée.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has more cells than the header. Put values with commas in quotes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La ligne {line} de {file} a plus de cellules que l&apos;en-tête. Mettez entre guillemets les valeurs contenant des virgules.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has “{value}” for its place. Write coordinates as plain numbers.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La ligne {line} de {file} a «&#xa0;{value}&#xa0;» pour position. Écrivez les coordonnées sous forme de simples nombres.</translation>
    </message>
    <message>
        <source>Lower finds more change. Higher gives fewer false alarms.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Plus bas, il détecte plus de changement. Plus haut, il donne moins de fausses alarmes.</translation>
    </message>
    <message>
        <source>Map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Maps {before} and {after} without training. Choose other images in step 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartographie {before} et {after} sans entraînement. Choisissez d&apos;autres images à l&apos;étape 1.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Marge</translation>
    </message>
    <message>
        <source>Measuring the accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mesure de la précision</translation>
    </message>
    <message>
        <source>Model&apos;s threshold</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuil du modèle</translation>
    </message>
    <message>
        <source>Needed only where the classes are not 1 and 0, or plain words. Put commas between values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nécessaire seulement si les classes ne sont pas 1 et 0, ou des mots explicites. Séparez les valeurs par des virgules.</translation>
    </message>
    <message>
        <source>No separate blocks {gap} pixels apart have both classes. Try a smaller gap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Il n&apos;y a pas de blocs séparés de {gap} pixels contenant les deux classes. Essayez un écart plus petit.</translation>
    </message>
    <message>
        <source>Not saved yet. Areas and check points still use the saved map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pas encore enregistré. Les surfaces et les points de contrôle utilisent toujours la carte enregistrée.</translation>
    </message>
    <message>
        <source>Not scored</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Non évalué</translation>
    </message>
    <message>
        <source>Only {count} of the {total} check points in {file} say &quot;changed&quot; or &quot;unchanged&quot;. Answer more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuls {count} des {total} points de contrôle de {file} indiquent &quot;changed&quot; ou &quot;unchanged&quot;. Renseignez-en davantage.</translation>
    </message>
    <message>
        <source>Only {percent}% of the pixels are clear on both dates. Check that the masks mark cloud, not ground.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuls {percent}&#xa0;% des pixels sont dégagés aux deux dates. Vérifiez que les masques marquent les nuages, et non le sol.</translation>
    </message>
    <message>
        <source>Open report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Voir le rapport</translation>
    </message>
    <message>
        <source>Points that were added to {file} by hand are not random, and were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les points ajoutés à la main à {file} ne sont pas aléatoires et ont été écartés&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Polygons, such as districts, for a table of the changed area in each.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Des polygones, par exemple des communes, pour un tableau de la surface changée dans chacun.</translation>
    </message>
    <message>
        <source>Polygons: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygones&#xa0;: {file}</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Protocole</translation>
    </message>
    <message>
        <source>Random pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixels aléatoires</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lecture de la carte</translation>
    </message>
    <message>
        <source>Reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Reference pixels where the map has no data were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixels de référence écartés parce que la carte n&apos;y a pas de données&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Save map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Separate blocks</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Blocs séparés</translation>
    </message>
    <message>
        <source>Set it to 0 to choose a margin instead.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mettez 0 pour choisir plutôt une marge.</translation>
    </message>
    <message>
        <source>Smallest patch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tache minimale</translation>
    </message>
    <message>
        <source>The bands of {before} and {after} do not correspond, so each date keeps its own.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les bandes de {before} et de {after} ne correspondent pas, chaque date garde donc les siennes.</translation>
    </message>
    <message>
        <source>The file model.changescope in the folder of a run.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le fichier model.changescope du dossier d&apos;une exécution.</translation>
    </message>
    <message>
        <source>The layer {layer} of {file} is used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La couche {layer} de {file} est utilisée.</translation>
    </message>
    <message>
        <source>The map covers only the overlap of {before} and {after}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte ne couvre que le recouvrement de {before} et de {after}.</translation>
    </message>
    <message>
        <source>The map has changed, so its assessment was removed. Assess it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte a été modifiée, son évaluation a donc été supprimée. Évaluez-la de nouveau.</translation>
    </message>
    <message>
        <source>The map has room for only {count} check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte ne peut accueillir que {count} points de contrôle.</translation>
    </message>
    <message>
        <source>The map was trained on the check points of {file}, so they cannot test it. Draw new ones.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte a été entraînée sur les points de contrôle de {file}, qui ne peuvent donc pas la tester. Tirez-en de nouveaux.</translation>
    </message>
    <message>
        <source>The minimum mapping unit. Smaller patches of change are removed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;unité minimale de cartographie. Les taches de changement plus petites sont supprimées.</translation>
    </message>
    <message>
        <source>The model file&apos;s list of bands is damaged. Train the model again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La liste des bandes du fichier de modèle est endommagée. Entraînez de nouveau le modèle.</translation>
    </message>
    <message>
        <source>The model looks {reach} pixels around, so it still sees across the gap of {gap}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le modèle regarde à {reach} pixels alentour, il voit donc encore au-delà de l&apos;écart de {gap}.</translation>
    </message>
    <message>
        <source>The paper prints no figure for this version of the scene and this amount of training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;article ne donne aucun chiffre pour cette version de la scène et cette quantité d&apos;entraînement.</translation>
    </message>
    <message>
        <source>The samples are very large. An even choice of {count} of their pixels is used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les échantillons sont très grands. Une sélection uniforme de {count} de leurs pixels est utilisée.</translation>
    </message>
    <message>
        <source>The sampling design in {file} was edited or mixed with another. Use a copy in which only the class differs.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le plan d&apos;échantillonnage de {file} a été modifié ou mélangé à un autre. Utilisez une copie dont seule la classe diffère.</translation>
    </message>
    <message>
        <source>The seed must be 0 or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La graine doit être supérieure ou égale à 0.</translation>
    </message>
    <message>
        <source>The separate blocks held fewer training pixels than the protocol asks for.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les blocs séparés contenaient moins de pixels d&apos;entraînement que n&apos;en demande le protocole.</translation>
    </message>
    <message>
        <source>There is no data here. Click where both images are clear.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Il n&apos;y a pas de données ici. Cliquez là où les deux images sont dégagées.</translation>
    </message>
    <message>
        <source>These check points were moved, so their answers were left out: {points}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ces points de contrôle ont été déplacés, leurs réponses ont donc été écartées&#xa0;: {points}.</translation>
    </message>
    <message>
        <source>This map was made from {before} and {after}. Choose those images to answer its check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cette carte a été produite à partir de {before} et de {after}. Choisissez ces images pour renseigner ses points de contrôle.</translation>
    </message>
    <message>
        <source>This run&apos;s map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carte de l&apos;exécution</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Threshold preview (not saved)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aperçu du seuil (non enregistré)</translation>
    </message>
    <message>
        <source>Threshold: {value}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuil&#xa0;: {value}</translation>
    </message>
    <message>
        <source>Unanswered check points: {count}. The figures hold only if the others were answered in order.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Points de contrôle sans réponse&#xa0;: {count}. Les chiffres ne valent que si les autres ont été renseignés dans l&apos;ordre.</translation>
    </message>
    <message>
        <source>Values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Values of the map that mean changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valeurs de la carte signifiant «&#xa0;changé&#xa0;»</translation>
    </message>
    <message>
        <source>Values of the map that mean unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valeurs de la carte signifiant «&#xa0;inchangé&#xa0;»</translation>
    </message>
    <message>
        <source>Zone name</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nom de zone</translation>
    </message>
    <message>
        <source>Zones: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zones&#xa0;: {file}</translation>
    </message>
    <message>
        <source>a .gpkg, .geojson or .shp file to write</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le fichier .gpkg, .geojson ou .shp à écrire</translation>
    </message>
    <message>
        <source>a mask of unchanged pixels, if REFERENCE marks only change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>un masque des pixels inchangés, si REFERENCE ne marque que le changement</translation>
    </message>
    <message>
        <source>answered check points, or a raster or vector layer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>des points de contrôle renseignés, ou une couche raster ou vecteur</translation>
    </message>
    <message>
        <source>constant</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>constantes</translation>
    </message>
    <message>
        <source>default: the model&apos;s own, or cdformer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>par défaut&#xa0;: celui du modèle, sinon cdformer</translation>
    </message>
    <message>
        <source>empty</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>vides</translation>
    </message>
    <message>
        <source>how many points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le nombre de points</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>non choisies</translation>
    </message>
    <message>
        <source>not usable on the other date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>inutilisables à l&apos;autre date</translation>
    </message>
    <message>
        <source>on the bad-band list</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>sur la liste des bandes défectueuses</translation>
    </message>
    <message>
        <source>pure noise</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>bruit pur</translation>
    </message>
    <message>
        <source>quality or transparency band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>bande de qualité ou de transparence</translation>
    </message>
    <message>
        <source>the folder of a finished run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le dossier d&apos;une exécution terminée</translation>
    </message>
    <message>
        <source>the folder of a finished run, or any change raster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le dossier d&apos;une exécution terminée, ou tout raster de changement</translation>
    </message>
    <message>
        <source>the raster&apos;s values that mean changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>les valeurs du raster signifiant «&#xa0;changé&#xa0;»</translation>
    </message>
    <message>
        <source>the raster&apos;s values that mean unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>les valeurs du raster signifiant «&#xa0;inchangé&#xa0;»</translation>
    </message>
    <message>
        <source>the true map: a raster, polygons or a .mat file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la vérité terrain&#xa0;: un raster, des polygones ou un fichier .mat</translation>
    </message>
    <message>
        <source>train on this many pixels of each class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>entraîner sur ce nombre de pixels de chaque classe</translation>
    </message>
    <message>
        <source>train on this share of each class, such as 0.03</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>entraîner sur cette part de chaque classe, par exemple 0.03</translation>
    </message>
    <message>
        <source>{after} was warped onto the grid of {before}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{after} a été reprojeté sur la grille de {before}.</translation>
    </message>
    <message>
        <source>{answered} of {total} points are answered.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Points renseignés&#xa0;: {answered} sur {total}.</translation>
    </message>
    <message>
        <source>{before} and {after} are the same image. Choose images of two dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} et {after} sont la même image. Choisissez des images de deux dates.</translation>
    </message>
    <message>
        <source>{before} and {after} do not overlap. Check that they show the same place, and their CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} et {after} ne se recouvrent pas. Vérifiez leur SCR, et qu&apos;ils montrent le même lieu.</translation>
    </message>
    <message>
        <source>{before} and {after} have no pixel with data on both dates. Check their masks, no data and area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} et {after} n&apos;ont aucun pixel avec des données aux deux dates. Vérifiez leurs masques, leurs valeurs sans données et la zone d&apos;étude.</translation>
    </message>
    <message>
        <source>{count} bands were matched by wavelength.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} bandes ont été appariées par longueur d&apos;onde.</translation>
    </message>
    <message>
        <source>{count} check points: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} points de contrôle&#xa0;: {file}</translation>
    </message>
    <message>
        <source>{file} cannot have the class “{value}”. Give changed or unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne peut pas avoir la classe «&#xa0;{value}&#xa0;». Indiquez changed ou unchanged.</translation>
    </message>
    <message>
        <source>{file} covers no part of the images. Check its place and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne couvre aucune partie des images. Vérifiez sa position et son SCR.</translation>
    </message>
    <message>
        <source>{file} covers only pixels that the map was trained on. Use other data, or check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne couvre que des pixels ayant servi à entraîner la carte. Utilisez d&apos;autres données ou des points de contrôle.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {bands} bands or {pixels} pixels. Use a part of it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} dépasse la limite de {bands} bandes ou de {pixels} pixels. Utilisez-en une partie.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {count} features. Use a selection of them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} dépasse la limite de {count} entités. Utilisez-en une sélection.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {count} values in a MATLAB array. Save it as GeoTIFF or ENVI.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} dépasse la limite de {count} valeurs par tableau MATLAB. Enregistrez-le en GeoTIFF ou ENVI.</translation>
    </message>
    <message>
        <source>{file} has bands 1 to {count}, so “{bands}” cannot be used. Give numbers such as 1-3,5.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a les bandes 1 à {count}, «&#xa0;{bands}&#xa0;» est donc inutilisable. Indiquez des numéros tels que 1-3,5.</translation>
    </message>
    <message>
        <source>{file} has no CRS. It is taken to be {crs}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a pas de SCR. Il est supposé être en {crs}.</translation>
    </message>
    <message>
        <source>{file} has no columns of coordinates. Name them x and y, or longitude and latitude, or WKT.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a pas de colonnes de coordonnées. Nommez-les x et y, ou longitude et latitude, ou WKT.</translation>
    </message>
    <message>
        <source>{file} has no data. Choose another map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne contient aucune donnée. Choisissez une autre carte.</translation>
    </message>
    <message>
        <source>{file} has no field “{field}”. Choose one of its fields: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a pas de champ «&#xa0;{field}&#xa0;». Choisissez l&apos;un de ses champs&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>{file} has no georeferencing. The images are of one size, and are taken as aligned.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;est pas géoréférencé. Les images ont la même taille et sont supposées alignées.</translation>
    </message>
    <message>
        <source>{file} has no layer with geometry. Choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a aucune couche avec géométrie. Choisissez un autre fichier.</translation>
    </message>
    <message>
        <source>{file} has no layer {layer}. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a pas de couche {layer}. Choisissez parmi&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>{file} has no usable band where the images overlap: all are empty or constant. Check the file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a aucune bande utilisable là où les images se recouvrent&#xa0;: toutes sont vides ou constantes. Vérifiez le fichier.</translation>
    </message>
    <message>
        <source>{file} has no variable {name}. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a pas de variable {name}. Choisissez parmi&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>{file} has only one class, so most figures mean little.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a qu&apos;une classe, la plupart des chiffres ont donc peu de sens.</translation>
    </message>
    <message>
        <source>{file} has several layers ({names}). Choose one, as in “{example}”.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a plusieurs couches ({names}). Choisissez-en une, par exemple «&#xa0;{example}&#xa0;».</translation>
    </message>
    <message>
        <source>{file} has strata but no sampling design, so its points are not weighted by area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a des strates mais pas de plan d&apos;échantillonnage, ses points ne sont donc pas pondérés par la surface.</translation>
    </message>
    <message>
        <source>{file} has the values {values}, so it is no mask of one class. Say which mean changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a les valeurs {values}, ce n&apos;est donc pas le masque d&apos;une seule classe. Indiquez lesquelles signifient «&#xa0;changé&#xa0;».</translation>
    </message>
    <message>
        <source>{file} has too few pixels outside the training samples to draw check points. Map a larger area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a trop peu de pixels hors des échantillons d&apos;entraînement pour tirer des points de contrôle. Cartographiez une zone plus grande.</translation>
    </message>
    <message>
        <source>{file} has {count} bands that do not match the {needed} that the model was trained on. Use images of the same sensor, or choose the bands.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a {count} bandes qui ne correspondent pas aux {needed} sur lesquelles le modèle a été entraîné. Utilisez des images du même capteur, ou choisissez les bandes.</translation>
    </message>
    <message>
        <source>{file} holds answers or other data, and is never overwritten. Choose another file name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} contient des réponses ou d&apos;autres données, et n&apos;est jamais écrasé. Choisissez un autre nom de fichier.</translation>
    </message>
    <message>
        <source>{file} holds no image. Choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne contient aucune image. Choisissez un autre fichier.</translation>
    </message>
    <message>
        <source>{file} holds several rasters ({names}). Choose one, as in {example}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} contient plusieurs rasters ({names}). Choisissez-en un, par exemple {example}.</translation>
    </message>
    <message>
        <source>{file} is a header with no data file beside it. Choose the data file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est un en-tête sans fichier de données associé. Choisissez le fichier de données.</translation>
    </message>
    <message>
        <source>{file} is not a MATLAB file that can be read, or is damaged. Save it again from MATLAB.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;est pas un fichier MATLAB lisible, ou est endommagé. Enregistrez-le de nouveau depuis MATLAB.</translation>
    </message>
    <message>
        <source>{file} is not a map of classes. Choose a raster with one band and a few values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;est pas une carte de classes. Choisissez un raster à une bande et à peu de valeurs.</translation>
    </message>
    <message>
        <source>{file} is not a raster that can be read, or is damaged. Check that it opens in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;est pas un raster lisible, ou est endommagé. Vérifiez qu&apos;il s&apos;ouvre dans QGIS.</translation>
    </message>
    <message>
        <source>{file} is not a vector layer that can be read, or is damaged. Check that it opens in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;est pas une couche vecteur lisible, ou est endommagé. Vérifiez qu&apos;il s&apos;ouvre dans QGIS.</translation>
    </message>
    <message>
        <source>{file} is truncated or damaged. Copy or download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est tronqué ou endommagé. Copiez-le ou téléchargez-le de nouveau.</translation>
    </message>
    <message>
        <source>{file} is {size} pixels, not {wanted}, and without georeferencing on both they cannot be aligned. Georeference them, or cut them to one size.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} mesure {size} pixels et non {wanted}&#xa0;; sans géoréférencement des deux, l&apos;alignement est impossible. Géoréférencez-les, ou découpez-les à la même taille.</translation>
    </message>
    <message>
        <source>{file} lacks its .shx file. Copy all the files of the shapefile together.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Il manque à {file} son fichier .shx. Copiez ensemble tous les fichiers du shapefile.</translation>
    </message>
    <message>
        <source>{file} must end in .gpkg, .geojson or .shp.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} doit se terminer par .gpkg, .geojson ou .shp.</translation>
    </message>
    <message>
        <source>{file} was drawn for another map of this area. The figures hold only if both maps are of the same dates, and this one was not tuned to the answers.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a été tiré pour une autre carte de cette zone. Les chiffres ne valent que si les deux cartes portent sur les mêmes dates et si celle-ci n&apos;a pas été ajustée aux réponses.</translation>
    </message>
    <message>
        <source>{file} was drawn for another map, of other images or another area. Draw check points for this one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a été tiré pour une autre carte, issue d&apos;autres images ou d&apos;une autre zone. Tirez des points de contrôle pour celle-ci.</translation>
    </message>
    <message>
        <source>{file} was made by a newer ChangeScope. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} provient d&apos;une version plus récente de ChangeScope. Mettez à jour l&apos;extension.</translation>
    </message>
    <message>
        <source>{file} was shifted by {columns} columns and {rows} rows. This was corrected.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} était décalé de {columns} colonnes et {rows} lignes. Ce décalage a été corrigé.</translation>
    </message>
    <message>
        <source>{file}: these features have no class, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}&#xa0;: ces entités n&apos;ont pas de classe et ont été écartées&#xa0;: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features have no geometry, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}&#xa0;: ces entités n&apos;ont pas de géométrie et ont été écartées&#xa0;: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features lie outside the images, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}&#xa0;: ces entités se trouvent hors des images et ont été écartées&#xa0;: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features overlap but disagree, so their shared pixels were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}&#xa0;: ces entités se recouvrent mais se contredisent, leurs pixels communs ont donc été écartés&#xa0;: {ids}.</translation>
    </message>
    <message>
        <source>{folder} holds another run, whose report would be lost. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contient une autre exécution, dont le rapport serait perdu. Choisissez un autre dossier de sortie.</translation>
    </message>
    <message>
        <source>{folder} holds band {name} more than once ({files}). Keep one image in each folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contient plusieurs fois la bande {name} ({files}). Gardez une seule image par dossier.</translation>
    </message>
    <message>
        <source>{folder} holds no band files of one image. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} ne contient pas les fichiers de bandes d&apos;une image. Choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>{folder} is not one image: {name} has several bands or covers other ground. Choose one file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} n&apos;est pas une image unique&#xa0;: {name} a plusieurs bandes ou couvre une autre emprise. Choisissez un seul fichier.</translation>
    </message>
    <message>
        <source>{folder} is not the folder of a finished run. Choose one that holds probability.tif and report.json.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} n&apos;est pas le dossier d&apos;une exécution terminée. Choisissez-en un qui contient probability.tif et report.json.</translation>
    </message>
    <message>
        <source>{model} in its paper, on {scene}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} dans son article, sur {scene}</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no-data values that only QGIS knows. Export it, and choose the copy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«&#xa0;{name}&#xa0;» a des valeurs sans données que seul QGIS connaît. Exportez-la et choisissez la copie.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a scratch layer, and is lost when QGIS closes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«&#xa0;{name}&#xa0;» est une couche temporaire, qui sera perdue à la fermeture de QGIS.</translation>
    </message>
    <message>
        <source>A model trained without this sample gives it the other class. Look at it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un modèle entraîné sans cet échantillon lui donne l&apos;autre classe. Réexaminez-le.</translation>
    </message>
    <message>
        <source>A new layer, when you draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nouvelle couche au 1er tracé</translation>
    </message>
    <message>
        <source>Add this map to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ajouter cette carte au projet</translation>
    </message>
    <message>
        <source>After (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Après (simulé)</translation>
    </message>
    <message>
        <source>After bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandes après</translation>
    </message>
    <message>
        <source>After each edit, show the change that Quick finds in view</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Après chaque modification, afficher le changement que «&#xa0;Rapide&#xa0;» détecte dans la vue</translation>
    </message>
    <message>
        <source>After mask</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Masque après</translation>
    </message>
    <message>
        <source>All usable bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Toutes les utilisables</translation>
    </message>
    <message>
        <source>Ask for 1 to {most} points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Demandez de 1 à {most} points.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Band numbers, such as 1-6, 8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Numéros de bandes, par exemple 1-6, 8</translation>
    </message>
    <message>
        <source>Bands, cloud masks and area of interest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandes, masques de nuages et zone d&apos;étude</translation>
    </message>
    <message>
        <source>Before (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avant (simulé)</translation>
    </message>
    <message>
        <source>Before bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandes avant</translation>
    </message>
    <message>
        <source>Before mask</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Masque avant</translation>
    </message>
    <message>
        <source>Cancelled. Earlier results are untouched.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Annulé. Les résultats précédents sont intacts.</translation>
    </message>
    <message>
        <source>Cascade, for large images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cascade, pour grandes images</translation>
    </message>
    <message>
        <source>Change magnitude</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amplitude du changement</translation>
    </message>
    <message>
        <source>Choose two or more models.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choisissez au moins deux modèles.</translation>
    </message>
    <message>
        <source>Choosing points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choix des points</translation>
    </message>
    <message>
        <source>Class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Click Install in step 3 first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cliquez d&apos;abord sur «&#xa0;Installer&#xa0;» à l&apos;étape 3.</translation>
    </message>
    <message>
        <source>Click a pixel to take the similar ones around it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cliquez sur un pixel pour prendre les pixels semblables qui l&apos;entourent.</translation>
    </message>
    <message>
        <source>Click each corner, and right-click to finish.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cliquez sur chaque sommet, puis faites un clic droit pour terminer.</translation>
    </message>
    <message>
        <source>Close</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Cloud and shadow: polygons, a mask or a quality band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nuages et ombres&#xa0;: polygones, masque ou bande de qualité</translation>
    </message>
    <message>
        <source>Colours</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>Compact: for a few polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Compact&#xa0;: peu de polygones</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparer…</translation>
    </message>
    <message>
        <source>Default</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Défaut</translation>
    </message>
    <message>
        <source>Details are in the Log Messages panel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les détails figurent dans le panneau «&#xa0;Journal des messages&#xa0;».</translation>
    </message>
    <message>
        <source>Detect</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Détecter</translation>
    </message>
    <message>
        <source>Doubtful samples: {count}. See the list.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Échantillons douteux&#xa0;: {count}. Voir la liste.</translation>
    </message>
    <message>
        <source>Drag a line between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Faire glisser une ligne entre les dates</translation>
    </message>
    <message>
        <source>Draw samples of this class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dessiner des échantillons de cette classe</translation>
    </message>
    <message>
        <source>Each network takes minutes, and the other models seconds.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Chaque réseau prend quelques minutes, les autres modèles quelques secondes.</translation>
    </message>
    <message>
        <source>False colour</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fausses couleurs</translation>
    </message>
    <message>
        <source>False colour needs a near-infrared band of known wavelength in both images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les fausses couleurs nécessitent une bande proche infrarouge de longueur d&apos;onde connue dans les deux images.</translation>
    </message>
    <message>
        <source>Find doubtful</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cas douteux</translation>
    </message>
    <message>
        <source>Flag samples that a model trained without them contradicts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Signaler les échantillons que contredit un modèle entraîné sans eux</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alterner</translation>
    </message>
    <message>
        <source>Folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Freehand</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>From a stratified random sample of the map, weighted by area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>D&apos;après un échantillon aléatoire stratifié de la carte, pondéré par la surface.</translation>
    </message>
    <message>
        <source>Give it the other class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lui donner l&apos;autre classe</translation>
    </message>
    <message>
        <source>Grey bands are not used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les bandes grisées ne sont pas utilisées.</translation>
    </message>
    <message>
        <source>Grow</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Région</translation>
    </message>
    <message>
        <source>Hints</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pistes</translation>
    </message>
    <message>
        <source>Hold the button down, and draw an outline.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Maintenez le bouton enfoncé et tracez un contour.</translation>
    </message>
    <message>
        <source>Kind field</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Champ type</translation>
    </message>
    <message>
        <source>List</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Live preview</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aperçu direct</translation>
    </message>
    <message>
        <source>Load example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exemple</translation>
    </message>
    <message>
        <source>Manual</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Move the cursor over the map, or select a sample in the list.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Déplacez le curseur sur la carte, ou sélectionnez un échantillon dans la liste.</translation>
    </message>
    <message>
        <source>Name its kind of change…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nommer son type de changement…</translation>
    </message>
    <message>
        <source>Name the kinds of change to get a map of them too</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nommez les types de changement pour en obtenir aussi une carte</translation>
    </message>
    <message>
        <source>New sample layer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nouvelle couche d&apos;échantillons</translation>
    </message>
    <message>
        <source>No result yet. Click Run to map the change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pas encore de résultat. Cliquez sur «&#xa0;Exécuter&#xa0;» pour cartographier le changement.</translation>
    </message>
    <message>
        <source>No sample looks doubtful.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucun échantillon ne semble douteux.</translation>
    </message>
    <message>
        <source>Off</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>On</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Activé</translation>
    </message>
    <message>
        <source>One layer per class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Une couche par classe</translation>
    </message>
    <message>
        <source>Only the first {count} are listed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuls les {count} premiers sont listés.</translation>
    </message>
    <message>
        <source>Open a simulated pair of images with samples, ready to run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ouvrir une paire d&apos;images simulées avec des échantillons, prête à l&apos;emploi</translation>
    </message>
    <message>
        <source>Open an image…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ouvrir une image…</translation>
    </message>
    <message>
        <source>Open folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Voir le dossier</translation>
    </message>
    <message>
        <source>Optional, such as built or flooded</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Facultatif, par ex. bâti ou inondé</translation>
    </message>
    <message>
        <source>Paper: as published</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Article&#xa0;: tel que publié</translation>
    </message>
    <message>
        <source>Plot the pixel under the cursor, or the selected sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tracer le spectre du pixel sous le curseur, ou de l&apos;échantillon sélectionné</translation>
    </message>
    <message>
        <source>Points: {count}, in {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Points&#xa0;: {count}, dans {file}</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygone</translation>
    </message>
    <message>
        <source>QGIS cannot show &quot;{name}&quot;. Convert it to a GeoTIFF.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>QGIS ne peut pas afficher «&#xa0;{name}&#xa0;». Convertissez ce fichier en GeoTIFF.</translation>
    </message>
    <message>
        <source>Result</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exécuter</translation>
    </message>
    <message>
        <source>Run several models on the same samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exécuter plusieurs modèles sur les mêmes échantillons</translation>
    </message>
    <message>
        <source>Sample {id}: mean and spread of {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Échantillon {id}&#xa0;: moyenne et dispersion de {count} pixels.</translation>
    </message>
    <message>
        <source>Samples (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Échantillons (simulés)</translation>
    </message>
    <message>
        <source>Selected features only</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Entités sélectionnées seules</translation>
    </message>
    <message>
        <source>Selected features, and one layer per class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Entités sélectionnées, et une couche par classe</translation>
    </message>
    <message>
        <source>Show both dates with the same bands and stretch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Afficher les deux dates avec les mêmes bandes et le même étirement</translation>
    </message>
    <message>
        <source>Show where the dates differ most</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Montrer où les dates diffèrent le plus</translation>
    </message>
    <message>
        <source>Skip</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Passer</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Spectres</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Démarrage…</translation>
    </message>
    <message>
        <source>Suggest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Suggérer</translation>
    </message>
    <message>
        <source>Suggested spots</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Endroits suggérés</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Volet</translation>
    </message>
    <message>
        <source>Switch between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Passer d&apos;une date à l&apos;autre</translation>
    </message>
    <message>
        <source>The images have changed since {folder} was made. Run the detection again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les images ont été modifiées depuis la création de {folder}. Relancez la détection.</translation>
    </message>
    <message>
        <source>The layers&apos; own styles</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Styles propres aux couches</translation>
    </message>
    <message>
        <source>The model&apos;s options, the folder for results, and set-up</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Options du modèle, dossier des résultats et installation</translation>
    </message>
    <message>
        <source>The pixel under the cursor.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le pixel sous le curseur.</translation>
    </message>
    <message>
        <source>The same seed gives the same map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La même graine donne la même carte</translation>
    </message>
    <message>
        <source>The sample is saved, but the layer&apos;s filter hides it, so it is not used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;échantillon est enregistré, mais le filtre de la couche le masque, il n&apos;est donc pas utilisé.</translation>
    </message>
    <message>
        <source>This model needs PyTorch. Install it in step 3, or choose Quick.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ce modèle nécessite PyTorch. Installez-le à l&apos;étape 3, ou choisissez «&#xa0;Rapide&#xa0;».</translation>
    </message>
    <message>
        <source>This model&apos;s own options</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Options propres à ce modèle</translation>
    </message>
    <message>
        <source>This sample lies where the images have no data.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cet échantillon se trouve là où les images n&apos;ont pas de données.</translation>
    </message>
    <message>
        <source>Time</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>True colour</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vraies couleurs</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mise à jour…</translation>
    </message>
    <message>
        <source>Using your own Python.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Votre propre Python est utilisé.</translation>
    </message>
    <message>
        <source>Walk through the spots that are most worth labelling</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Parcourir les endroits les plus utiles à étiqueter</translation>
    </message>
    <message>
        <source>Where new sample layers and results are saved</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Où sont enregistrés les nouvelles couches d&apos;échantillons et les résultats</translation>
    </message>
    <message>
        <source>Zoom in to preview the whole view.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zoomez pour que l&apos;aperçu couvre toute la vue.</translation>
    </message>
    <message>
        <source>Zoom to the sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zoomer sur l&apos;échantillon</translation>
    </message>
    <message>
        <source>Zoom to, relabel and delete samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zoomer sur les échantillons, les réétiqueter et les supprimer</translation>
    </message>
    <message>
        <source>about {time} left</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>encore {time} environ</translation>
    </message>
    <message>
        <source>band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>bande</translation>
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
        <translation>Il manque une classe à {file} là où les images ont des données. Indiquez ses valeurs avec --changed et --unchanged.</translation>
    </message>
    <message>
        <source>{file} seems shifted by {columns} columns and {rows} rows, and was not moved. Edges may show as change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} semble décalé de {columns} colonnes et {rows} lignes, et n&apos;a pas été déplacé. Les contours peuvent apparaître comme des changements.</translation>
    </message>
    <message>
        <source>Align the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Recaler les dates</translation>
    </message>
    <message>
        <source>Quick classifies the clear pixels, and the network only the uncertain ones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« Rapide » classe les pixels évidents, et le réseau seulement les incertains</translation>
    </message>
    <message>
        <source>Cross-validate a network on all folds (slower)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Validation croisée du réseau sur tous les plis (plus lent)</translation>
    </message>
    <message>
        <source>Run the network only where the quick model is uncertain</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>N&apos;appliquer le réseau que là où le modèle «&#xa0;Rapide&#xa0;» est incertain</translation>
    </message>
    <message>
        <source>an option of the model, as &quot;changescope models&quot; lists them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>une option du modèle, parmi celles que liste «&#xa0;changescope models&#xa0;»</translation>
    </message>
    <message>
        <source>cross-validate the networks on all folds (slower)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>validation croisée des réseaux sur tous les plis (plus lent)</translation>
    </message>
    <message>
        <source>how many random splits to train and test on</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le nombre de partages aléatoires entre entraînement et test</translation>
    </message>
    <message>
        <source>run the network only where the quick model is uncertain</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>n&apos;appliquer le réseau que là où le modèle «&#xa0;Rapide&#xa0;» est incertain</translation>
    </message>
    <message>
        <source>the buffer between training and test blocks, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la zone tampon entre les blocs d&apos;entraînement et de test, en pixels</translation>
    </message>
    <message>
        <source>the margin of error to aim for, as a share of the changed area (default: 0.2)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la marge d&apos;erreur visée, en part de la surface changée (par défaut&#xa0;: 0.2)</translation>
    </message>
    <message>
        <source>the models, with commas between them (default: all but the networks)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>les modèles, séparés par des virgules (par défaut&#xa0;: tous sauf les réseaux)</translation>
    </message>
    <message>
        <source>All models were tested on the same {count} held-out samples. Such figures overstate the accuracy, and small differences between them are chance.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tous les modèles ont été testés sur les mêmes {count} échantillons réservés. Ces chiffres surestiment la précision, et les petits écarts entre eux sont dus au hasard.</translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels of held-out samples, which overstate the accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Matrice de confusion, en pixels des échantillons réservés, qui surestiment la précision</translation>
    </message>
    <message>
        <source>These cross-validation figures overstate the accuracy, because training samples are drawn where the class is obvious. Check points give an unbiased estimate.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ces chiffres de validation croisée surestiment la précision, car les échantillons d&apos;entraînement sont dessinés là où la classe est évidente. Les points de contrôle donnent une estimation sans biais.</translation>
    </message>
    <message>
        <source>{model} under the protocol of {paper}. Training pixels: {amount}. Repeats: {repeats}. A random split overstates accuracy, because test pixels lie next to training pixels. With separate blocks, they lie more than {gap} pixels apart.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} selon le protocole de {paper}. Pixels d&apos;entraînement&#xa0;: {amount}. Répétitions&#xa0;: {repeats}. Un partage aléatoire surestime la précision, car les pixels de test jouxtent les pixels d&apos;entraînement. Avec des blocs séparés, ils sont distants de plus de {gap} pixels.</translation>
    </message>
    <message>
        <source>Copying the encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copie de l&apos;encodeur</translation>
    </message>
    <message>
        <source>Download</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Télécharger</translation>
    </message>
    <message>
        <source>Downloading the encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Téléchargement de l&apos;encodeur</translation>
    </message>
    <message>
        <source>Downloads the weights of the encoder that the model Deep uses, or copies them from a folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Télécharge les poids de l&apos;encodeur qu&apos;utilise le modèle Deep, ou les copie depuis un dossier.</translation>
    </message>
    <message>
        <source>Either download the encoder or give its folder, but not both.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Téléchargez l&apos;encodeur ou indiquez son dossier, mais pas les deux.</translation>
    </message>
    <message>
        <source>Folder with model.safetensors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dossier contenant model.safetensors</translation>
    </message>
    <message>
        <source>Folder with model.safetensors (empty to download it)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dossier contenant model.safetensors (vide pour le télécharger)</translation>
    </message>
    <message>
        <source>From a folder…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Depuis un dossier…</translation>
    </message>
    <message>
        <source>Install the pretrained encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installer l&apos;encodeur pré-entraîné</translation>
    </message>
    <message>
        <source>The download is damaged, or a proxy changed it. Download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le téléchargement est endommagé, ou un proxy l&apos;a modifié. Téléchargez-le à nouveau.</translation>
    </message>
    <message>
        <source>The encoder could not be downloaded ({cause}). Check the connection and the proxy, or fetch {url} on another computer and choose its folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;encodeur n&apos;a pas pu être téléchargé ({cause}). Vérifiez la connexion et le proxy, ou récupérez {url} sur un autre ordinateur et choisissez son dossier.</translation>
    </message>
    <message>
        <source>The encoder could not be saved in &quot;{folder}&quot; ({cause}). Free some space there, or name another folder in the variable HF_HUB_CACHE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;encodeur n&apos;a pas pu être enregistré dans « {folder} » ({cause}). Libérez-y de l&apos;espace, ou indiquez un autre dossier dans la variable HF_HUB_CACHE.</translation>
    </message>
    <message>
        <source>The encoder is Meta&apos;s {name}: {size} MB from huggingface.co, under the licence {licence}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;encodeur est {name}, de Meta : {size} Mo depuis huggingface.co, sous licence {licence}.</translation>
    </message>
    <message>
        <source>The model was trained with an encoder that this version does not have. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le modèle a été entraîné avec un encodeur absent de cette version. Mettez l&apos;extension à jour.</translation>
    </message>
    <message>
        <source>The package &quot;transformers&quot; does not start ({cause}). Install it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le paquet « transformers » ne démarre pas ({cause}). Réinstallez-le.</translation>
    </message>
    <message>
        <source>The pretrained encoder is ready.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;encodeur pré-entraîné est prêt.</translation>
    </message>
    <message>
        <source>The pretrained encoder needs the package &quot;transformers&quot;. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the panel, or run &quot;pip install transformers&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;encodeur pré-entraîné nécessite le paquet « transformers ». Choisissez « Installer ou réparer » sous « Installation » dans le panneau, ou lancez &quot;pip install transformers&quot;.</translation>
    </message>
    <message>
        <source>The weights are in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les poids sont dans {file}.</translation>
    </message>
    <message>
        <source>The weights of the pretrained encoder {name} are missing or damaged. Download them in step 3 of the panel, or with &quot;changescope encoder --download&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les poids de l&apos;encodeur pré-entraîné {name} sont absents ou endommagés. Téléchargez-les à l&apos;étape 3 du panneau, ou avec &quot;changescope encoder --download&quot;.</translation>
    </message>
    <message>
        <source>This model finds buildings and other shapes better with its pretrained encoder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ce modèle repère mieux les bâtiments et les autres formes avec son encodeur pré-entraîné.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Poids</translation>
    </message>
    <message>
        <source>copy the weights from this folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>copier les poids depuis ce dossier</translation>
    </message>
    <message>
        <source>download the pretrained encoder, or take it from a folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>télécharger l&apos;encodeur pré-entraîné, ou le prendre dans un dossier</translation>
    </message>
    <message>
        <source>download the weights from the model hub</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>télécharger les poids depuis le dépôt de modèles</translation>
    </message>
    <message>
        <source>{file} does not hold the weights of {name}. Choose the folder into which you saved {url}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne contient pas les poids de {name}. Choisissez le dossier où vous avez enregistré {url}.</translation>
    </message>
    <message>
        <source>{file} is damaged. Get it again with the Processing algorithm &quot;Install the pretrained encoder&quot;, or with &quot;changescope encoder --download&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est endommagé. Récupérez-le à nouveau avec l&apos;algorithme de traitement « Installer l&apos;encodeur pré-entraîné », ou avec &quot;changescope encoder --download&quot;.</translation>
    </message>
    <message>
        <source>log the versions, settings, inputs and stages to standard error, for a bug report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>consigner les versions, les réglages, les entrées et les étapes sur la sortie d&apos;erreur standard, pour un rapport de bogue</translation>
    </message>
    <message>
        <source>Canonical correlation of the dates, which also works across sensors. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Corrélation canonique des dates, qui fonctionne aussi entre capteurs. Aucun échantillon requis.</translation>
    </message>
    <message>
        <source>Change in the band combinations that vary least between the dates. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Changement dans les combinaisons de bandes qui varient le moins entre les dates. Aucun échantillon requis.</translation>
    </message>
    <message>
        <source>Clusters patches of the difference image, which suppresses speckle. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Regroupe des imagettes de l&apos;image de différence, ce qui atténue le chatoiement. Aucun échantillon requis.</translation>
    </message>
    <message>
        <source>The angle between the two spectra, which ignores illumination. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;angle entre les deux spectres, indépendant de l&apos;éclairement. Aucun échantillon requis.</translation>
    </message>
    <message>
        <source>The magnitude of each pixel&apos;s spectral difference. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;amplitude de la différence spectrale de chaque pixel. Aucun échantillon requis.</translation>
    </message>
    <message>
        <source>more no-data values, as in 0,250..255; &quot;declared&quot; turns off the search for undeclared fill</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>autres valeurs sans données, comme 0,250..255 ; &quot;declared&quot; désactive la recherche de remplissage non déclaré</translation>
    </message>
    <message>
        <source>the image&apos;s CRS, if the file&apos;s is missing or wrong</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le SCR de l&apos;image, si celui du fichier est absent ou erroné</translation>
    </message>
    <message>
        <source>{file} has no band {number}. Correct its no-data values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a pas de bande {number}. Corrigez ses valeurs sans données.</translation>
    </message>
    <message>
        <source>“{crs}”, given for {file}, is not a known CRS. Give a code such as EPSG:32633.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« {crs} », indiqué pour {file}, n&apos;est pas un SCR connu. Indiquez un code comme EPSG:32633.</translation>
    </message>
    <message>
        <source>“{text}” cannot be the no-data values of {file}. Give numbers such as 0,-9999 or 250..255, or the word &quot;declared&quot; or &quot;none&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« {text} » ne peut pas désigner les valeurs sans données de {file}. Indiquez des nombres comme 0,-9999 ou 250..255, ou le mot &quot;declared&quot; ou &quot;none&quot;.</translation>
    </message>
    <message>
        <source>No feature of {file} has a class. Write changed or unchanged in its field “{field}”.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucune entité de {file} n&apos;a de classe. Écrivez changé ou inchangé dans son champ « {field} ».</translation>
    </message>
    <message>
        <source>No feature of {file} has usable coordinates. Fill them in, or set the layer&apos;s true CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucune entité de {file} n&apos;a de coordonnées utilisables. Renseignez-les ou définissez le vrai SCR de la couche.</translation>
    </message>
    <message>
        <source>The samples of {file} lie outside the area of interest. Draw samples inside it, or widen it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les échantillons de {file} sont hors de la zone d&apos;étude. Dessinez-en à l&apos;intérieur ou élargissez-la.</translation>
    </message>
    <message>
        <source>The samples of {file} lie under the cloud mask of {image}. Check that the mask marks cloud and not clear ground, or draw samples elsewhere.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les échantillons de {file} sont sous le masque de nuages de {image}. Vérifiez que le masque marque les nuages et non le sol dégagé, ou dessinez des échantillons ailleurs.</translation>
    </message>
    <message>
        <source>The samples of {file} lie where {image} has cloud or no data. Draw samples where both images are clear.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les échantillons de {file} sont là où {image} a des nuages ou aucune donnée. Dessinez-en là où les deux images sont dégagées.</translation>
    </message>
    <message>
        <source>{file} declares {value} as no data, but it is read as a class. Any true gaps count as that class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} déclare {value} comme absence de données, mais cette valeur est lue comme une classe. Les vraies lacunes comptent dans cette classe.</translation>
    </message>
    <message>
        <source>{file} has no class where the map has data. Choose a reference that covers the map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a aucune classe là où la carte a des données. Choisissez une référence qui couvre la carte.</translation>
    </message>
    <message>
        <source>{file} is empty. Add samples to it, or choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est vide. Ajoutez-y des échantillons ou choisissez un autre fichier.</translation>
    </message>
    <message>
        <source>{file} labels no pixel of the images. Draw changed and unchanged polygons that do not overlap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;étiquette aucun pixel des images. Dessinez des polygones changés et inchangés qui ne se chevauchent pas.</translation>
    </message>
    <message>
        <source>{file} lies on the images only if x and y, or longitude and latitude, change places. Swap the names of the columns, or use Swap X and Y Coordinates in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ne tombe sur les images que si x et y, ou longitude et latitude, sont permutés. Échangez les noms des colonnes ou utilisez Permuter les coordonnées X et Y dans QGIS.</translation>
    </message>
    <message>
        <source>{file} lies outside the images: near {place}, and they near {centre} ({crs}). Check that it is of this place, and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est hors des images : près de {place}, et elles près de {centre} ({crs}). Vérifiez qu&apos;il s&apos;agit de ce lieu, et son SCR.</translation>
    </message>
    <message>
        <source>{source} has no class value “{value}”. Its values are {values}. Check the spelling.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{source} n&apos;a pas de valeur de classe « {value} ». Ses valeurs sont {values}. Vérifiez l&apos;orthographe.</translation>
    </message>
    <message>
        <source>The before image ({before}) is later than the after image ({after}). Swap them, unless you intend this.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;image d&apos;avant ({before}) est postérieure à celle d&apos;après ({after}). Permutez-les, sauf si c&apos;est voulu.</translation>
    </message>
    <message>
        <source>The before image holds {before}, but the after image {after}. Use one processing level if you can.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;image d&apos;avant est en {before}, mais celle d&apos;après en {after}. Utilisez si possible le même niveau de traitement.</translation>
    </message>
    <message>
        <source>The metadata of {product} is damaged or of an unknown version ({detail}). Download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les métadonnées de {product} sont endommagées ou d&apos;une version inconnue ({detail}). Téléchargez-le de nouveau.</translation>
    </message>
    <message>
        <source>The spectra of {files} were resampled to {count} bands that both dates share.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les spectres de {files} ont été rééchantillonnés en {count} bandes communes aux deux dates.</translation>
    </message>
    <message>
        <source>digital numbers</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>comptes numériques</translation>
    </message>
    <message>
        <source>radiance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>luminance</translation>
    </message>
    <message>
        <source>surface reflectance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>réflectance de surface</translation>
    </message>
    <message>
        <source>top-of-atmosphere reflectance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>réflectance au sommet de l&apos;atmosphère</translation>
    </message>
    <message>
        <source>{file} cannot be unpacked into {folder}. Free some space, or set CHANGESCOPE_CACHE to another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Impossible de décompresser {file} dans {folder}. Libérez de l&apos;espace ou indiquez un autre dossier dans CHANGESCOPE_CACHE.</translation>
    </message>
    <message>
        <source>{file} has {count} bands, but its metadata lists {listed}. Download the product again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a {count} bandes, mais ses métadonnées en indiquent {listed}. Téléchargez de nouveau le produit.</translation>
    </message>
    <message>
        <source>{folder} holds several products ({names}). Put each into a folder of its own, and choose one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contient plusieurs produits ({names}). Placez chacun dans son propre dossier et choisissez-en un.</translation>
    </message>
    <message>
        <source>{product} is of level 1B, which has no map grid. Order level 2A.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{product} est de niveau 1B, sans grille cartographique. Commandez le niveau 2A.</translation>
    </message>
    <message>
        <source>{product} lacks its file {name}. Download or unpack the whole product.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Il manque le fichier {name} à {product}. Téléchargez ou décompressez le produit entier.</translation>
    </message>
    <message>
        <source>GlobalMind takes the scene whole or in large pieces, so it sees across any gap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GlobalMind prend la scène entière ou par grands morceaux, et voit donc au-delà de tout écart.</translation>
    </message>
    <message>
        <source>The preset &quot;compact&quot; is far smaller than the published network. Use --preset paper to run that one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le préréglage &quot;compact&quot; est bien plus petit que le réseau publié. Utilisez --preset paper pour exécuter celui-ci.</translation>
    </message>
    <message>
        <source>Attention along the rows and columns of a window of the image.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Attention le long des lignes et des colonnes d&apos;une fenêtre de l&apos;image.</translation>
    </message>
    <message>
        <source>On the CPU this run will take about {time}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sur le CPU, cette exécution prendra environ {time}.</translation>
    </message>
    <message>
        <source>On the CPU this run will take up to about {time}, and less where Quick is sure of the answer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sur le CPU, cette exécution prendra au plus {time} environ, et moins là où « Rapide » est sûr de la réponse.</translation>
    </message>
    <message>
        <source>Shorten it with the cascade</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;abréger avec la cascade</translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL 3.3 or newer. Upgrade QGIS or GDAL.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope nécessite GDAL 3.3 ou plus récent. Mettez à jour QGIS ou GDAL.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a web or virtual layer, such as XYZ or WMS, and has no file with pixel values. Right-click it, choose Export &gt; Save As, and then choose the GeoTIFF.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« {name} » est une couche web ou virtuelle, comme XYZ ou WMS, et n&apos;a pas de fichier de valeurs de pixels. Faites un clic droit dessus, choisissez Exporter &gt; Enregistrer sous, puis choisissez le GeoTIFF.</translation>
    </message>
    <message>
        <source>Also used: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Également utilisé : {names}</translation>
    </message>
    <message>
        <source>Edit my file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modifier mon fichier</translation>
    </message>
    <message>
        <source>Stop using these samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ne plus utiliser ces échantillons</translation>
    </message>
    <message>
        <source>This would change your own layer &quot;{name}&quot;. The panel saves each edit at once.

A working copy keeps all your fields and values, and leaves your file as it is.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cela modifierait votre propre couche « {name} ». Le panneau enregistre aussitôt chaque modification.

Une copie de travail conserve tous vos champs et valeurs, et laisse votre fichier intact.</translation>
    </message>
    <message>
        <source>Work on a copy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Travailler sur une copie</translation>
    </message>
    <message>
        <source>{name} (working copy)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} (copie de travail)</translation>
    </message>
    <message>
        <source>Answers from earlier check points count only once the points before them are answered: {count} wait.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les réponses de points de contrôle antérieurs ne comptent qu&apos;une fois les points précédents renseignés : {count} en attente.</translation>
    </message>
    <message>
        <source>Carrying over your edits</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Report de vos modifications</translation>
    </message>
    <message>
        <source>Polygons that need another look are marked in the field &quot;{field}&quot;: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les polygones à revoir sont signalés dans le champ « {field} » : {count}.</translation>
    </message>
    <message>
        <source>Your edits were carried over. Polygons deleted: {deleted}; drawn: {drawn}; with values: {annotated}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vos modifications ont été reportées. Polygones supprimés : {deleted} ; dessinés : {drawn} ; avec des valeurs : {annotated}.</translation>
    </message>
    <message>
        <source>a run&apos;s edited polygons, whose edits the new ones get</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polygones modifiés d&apos;une exécution, dont les modifications sont reportées sur les nouveaux</translation>
    </message>
    <message>
        <source>earlier check points, whose answers are used again</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>points de contrôle antérieurs, dont les réponses sont réutilisées</translation>
    </message>
    <message>
        <source>{count} of them already have an answer from earlier check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} d&apos;entre eux ont déjà une réponse issue de points de contrôle antérieurs.</translation>
    </message>
    <message>
        <source>{file} has another CRS than this map. Choose the polygons of a run on the same images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a un autre SCR que cette carte. Choisissez les polygones d&apos;une exécution sur les mêmes images.</translation>
    </message>
    <message>
        <source>{file} is not a file of check points. Choose one that ChangeScope drew.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;est pas un fichier de points de contrôle. Choisissez-en un tiré par ChangeScope.</translation>
    </message>
    <message>
        <source>{file} is not the polygon file of a run, so its edits are unknown. Choose one in a run folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;est pas le fichier de polygones d&apos;une exécution, ses modifications sont donc inconnues. Choisissez-en un dans un dossier d&apos;exécution.</translation>
    </message>
    <message>
        <source>{file} was answered on other images, so its answers do not hold for this map. Leave it out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a été renseigné sur d&apos;autres images, ses réponses ne valent donc pas pour cette carte. Retirez-le.</translation>
    </message>
    <message>
        <source>{file} was edited, so it is left as it is. It shows the earlier map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a été modifié, il est donc laissé tel quel. Il montre la carte précédente.</translation>
    </message>
    <message>
        <source>{file} was edited, so it is left as it is. The new map&apos;s polygons are in {new}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a été modifié, il est donc laissé tel quel. Les polygones de la nouvelle carte sont dans {new}.</translation>
    </message>
    <message>
        <source>{file} was edited, so your version is kept as {copy}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a été modifié, votre version est donc conservée sous {copy}.</translation>
    </message>
    <message>
        <source>{first} and {second} have no ground in common. Choose two runs of one area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{first} et {second} n&apos;ont aucun terrain en commun. Choisissez deux exécutions d&apos;une même zone.</translation>
    </message>
    <message>
        <source>Open a folder of bands or a product&apos;s folder…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ouvrir un dossier de bandes ou de produit…</translation>
    </message>
    <message>
        <source>Open an image, an archive or a product&apos;s metadata…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ouvrir une image, une archive ou les métadonnées d&apos;un produit…</translation>
    </message>
    <message>
        <source>Swap the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Permuter les images</translation>
    </message>
    <message>
        <source>thermal</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>thermique</translation>
    </message>
    <message>
        <source>{source} has the class values {values}. Say which mean changed and which unchanged (--changed, --unchanged).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{source} a les valeurs de classe {values}. Indiquez lesquelles signifient «&#xa0;changé&#xa0;» et «&#xa0;inchangé&#xa0;» (--changed, --unchanged).</translation>
    </message>
    <message>
        <source>A composite around each of two dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un composite autour de chacune de deux dates</translation>
    </message>
    <message>
        <source>A composite for each month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un composite par mois</translation>
    </message>
    <message>
        <source>A composite for each quarter</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un composite par trimestre</translation>
    </message>
    <message>
        <source>A composite for each year</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un composite par an</translation>
    </message>
    <message>
        <source>Amazon charges for downloading these images. Choose the Planetary Computer as the catalogue: it is free.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amazon facture le téléchargement de ces images. Choisissez le Planetary Computer comme catalogue : il est gratuit.</translation>
    </message>
    <message>
        <source>Choose two different dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choisissez deux dates différentes.</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nuages</translation>
    </message>
    <message>
        <source>Cloud hides part of this pair. --take composites fills it in from nearby dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Des nuages cachent une partie de cette paire. --take composites la comble avec des dates voisines.</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Couverture</translation>
    </message>
    <message>
        <source>Date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Date</translation>
    </message>
    <message>
        <source>Dates to download: {count}, about {size}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dates à télécharger : {count}, environ {size}.</translation>
    </message>
    <message>
        <source>Downloading about {size}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Téléchargement d&apos;environ {size}</translation>
    </message>
    <message>
        <source>Each date is a download of about {size}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Chaque date représente environ {size} à télécharger.</translation>
    </message>
    <message>
        <source>Entries of the catalogue that are incomplete were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Des entrées incomplètes du catalogue ont été écartées : {count}.</translation>
    </message>
    <message>
        <source>Every date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Toutes les dates</translation>
    </message>
    <message>
        <source>Every date has more than {limit} cloud over the area. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Chaque date a plus de {limit} de nuages sur la zone. Choisissez une période plus longue ou tolérez plus de nuages.</translation>
    </message>
    <message>
        <source>Images with other bands than the rest were left out: {count}, such as {name}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Des images dont les bandes diffèrent des autres ont été écartées : {count}, comme {name}.</translation>
    </message>
    <message>
        <source>Images: {count}, in {folder}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Images : {count}, dans {folder}</translation>
    </message>
    <message>
        <source>Making the composite of {start} to {end}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Création du composite du {start} au {end}</translation>
    </message>
    <message>
        <source>Measuring the cloud over the area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mesure des nuages sur la zone</translation>
    </message>
    <message>
        <source>Only list the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seulement lister les dates</translation>
    </message>
    <message>
        <source>Only one date is clear enough. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Une seule date est assez dégagée. Choisissez une période plus longue ou tolérez plus de nuages.</translation>
    </message>
    <message>
        <source>Proposed pair: {before} and {after}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Paire proposée : {before} et {after}</translation>
    </message>
    <message>
        <source>Searching the catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Recherche dans le catalogue</translation>
    </message>
    <message>
        <source>The area has no place in the images&apos; CRS. Choose another area or collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La zone ne peut pas être placée dans le SCR des images. Choisissez une autre zone ou collection.</translation>
    </message>
    <message>
        <source>The area is {size} km across, and the limit is {limit} km. Zoom in, or choose a smaller area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La zone mesure {size} km, et la limite est de {limit} km. Zoomez ou choisissez une zone plus petite.</translation>
    </message>
    <message>
        <source>The area would be {width} × {height} pixels, which is too many. Choose a smaller one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La zone ferait {width} × {height} pixels, ce qui est trop. Choisissez-en une plus petite.</translation>
    </message>
    <message>
        <source>The catalogue names a file that is not on the web, {address}. Such files are never read.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le catalogue désigne un fichier qui n&apos;est pas sur le web, {address}. De tels fichiers ne sont jamais lus.</translation>
    </message>
    <message>
        <source>The images have no band “{name}”. Choose among: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les images n&apos;ont pas de bande « {name} ». Choisissez parmi : {names}.</translation>
    </message>
    <message>
        <source>The images that were found have no data in the area. Choose a longer period.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les images trouvées n&apos;ont pas de données dans la zone. Choisissez une période plus longue.</translation>
    </message>
    <message>
        <source>The items of this collection have no GeoTIFF or JPEG 2000 images. Choose another collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les éléments de cette collection n&apos;ont pas d&apos;images GeoTIFF ou JPEG 2000. Choisissez une autre collection.</translation>
    </message>
    <message>
        <source>The period starts on {start}, after its end on {end}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La période commence le {start}, après sa fin le {end}.</translation>
    </message>
    <message>
        <source>The search finds too many images. Choose a shorter period or a smaller area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La recherche trouve trop d&apos;images. Choisissez une période plus courte ou une zone plus petite.</translation>
    </message>
    <message>
        <source>The server does not give out {file} (HTTP {status}). Try later, or choose another catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le serveur ne fournit pas {file} (HTTP {status}). Réessayez plus tard ou choisissez un autre catalogue.</translation>
    </message>
    <message>
        <source>The server of {file} cannot send parts of a file. Choose another catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le serveur de {file} ne peut pas envoyer des parties de fichier. Choisissez un autre catalogue.</translation>
    </message>
    <message>
        <source>The tiles of this date have different bands.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les tuiles de cette date ont des bandes différentes.</translation>
    </message>
    <message>
        <source>The two dates are from different seasons, so vegetation will differ without true change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les deux dates sont de saisons différentes : la végétation différera sans vrai changement.</translation>
    </message>
    <message>
        <source>There is no image of {date}. The nearest dates are {dates}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Il n&apos;y a pas d&apos;image du {date}. Les dates les plus proches sont {dates}.</translation>
    </message>
    <message>
        <source>These images have no known cloud mask. Cloud is given for whole tiles, and is not masked.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ces images n&apos;ont pas de masque de nuages connu. Les nuages sont donnés par tuile entière et ne sont pas masqués.</translation>
    </message>
    <message>
        <source>Thumbnails: {folder}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vignettes : {folder}</translation>
    </message>
    <message>
        <source>Two dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Deux dates</translation>
    </message>
    <message>
        <source>already here</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>déjà présent</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>téléchargée</translation>
    </message>
    <message>
        <source>find images of an area in a STAC catalogue, and download them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>trouver des images d&apos;une zone dans un catalogue STAC et les télécharger</translation>
    </message>
    <message>
        <source>leave out dates with more cloud over the area (default: {value})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>écarter les dates avec plus de nuages sur la zone (par défaut : {value})</translation>
    </message>
    <message>
        <source>polygons, a raster, or west,south,east,north in degrees</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>des polygones, un raster, ou ouest,sud,est,nord en degrés</translation>
    </message>
    <message>
        <source>refuse a larger download; 0 for no limit (default: {value})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>refuser un téléchargement plus gros ; 0 pour aucune limite (par défaut : {value})</translation>
    </message>
    <message>
        <source>the address of a STAC API, or one of: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>l&apos;adresse d&apos;une API STAC, ou l&apos;un de : {names}</translation>
    </message>
    <message>
        <source>the catalogue&apos;s names of the bands to download</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>les noms, dans le catalogue, des bandes à télécharger</translation>
    </message>
    <message>
        <source>the dates to take, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>les dates voulues, séparées par des virgules</translation>
    </message>
    <message>
        <source>the first day, as in 2024-03-01</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le premier jour, comme 2024-03-01</translation>
    </message>
    <message>
        <source>the id of a collection, or one of: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>l&apos;identifiant d&apos;une collection, ou l&apos;un de : {names}</translation>
    </message>
    <message>
        <source>the last day (default: today)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le dernier jour (par défaut : aujourd&apos;hui)</translation>
    </message>
    <message>
        <source>{address} does not answer as a STAC API does. Check the address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{address} ne répond pas comme une API STAC. Vérifiez l&apos;adresse.</translation>
    </message>
    <message>
        <source>{date} was left out. {cause}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{date} a été écarté. {cause}</translation>
    </message>
    <message>
        <source>{file} has no CRS, or a wrong one. Save it with its true CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a pas de SCR, ou en a un faux. Enregistrez-le avec son vrai SCR.</translation>
    </message>
    <message>
        <source>{file} has no polygon. Draw one around the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a aucun polygone. Dessinez-en un autour de la zone.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a record of downloads. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est endommagé ou n&apos;est pas un registre de téléchargements. Choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>{file} is damaged, or the connection keeps breaking. Try again later.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est endommagé, ou la connexion se coupe sans cesse. Réessayez plus tard.</translation>
    </message>
    <message>
        <source>{file} is not a georeferenced image that stands alone. Choose another collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;est pas une image géoréférencée autonome. Choisissez une autre collection.</translation>
    </message>
    <message>
        <source>{file} was not downloaded into this folder, and is never overwritten. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;a pas été téléchargé dans ce dossier et n&apos;est jamais écrasé. Choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>{folder} holds images of another area, collection or set of bands. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contient des images d&apos;une autre zone, collection ou série de bandes. Choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>{host} cannot be reached. Check the connection and the proxy: finished images are kept.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} est injoignable. Vérifiez la connexion et le proxy : les images terminées sont conservées.</translation>
    </message>
    <message>
        <source>{host} continues its answer at another address, {address}. Give that catalogue&apos;s own address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} poursuit sa réponse à une autre adresse, {address}. Donnez l&apos;adresse de ce catalogue-là.</translation>
    </message>
    <message>
        <source>{host} has no collection “{name}”. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} n&apos;a pas de collection « {name} ». Choisissez parmi : {names}.</translation>
    </message>
    <message>
        <source>{host} has no image of this area from {start} to {end}. Choose a longer period or another source.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} n&apos;a aucune image de cette zone du {start} au {end}. Choisissez une période plus longue ou une autre source.</translation>
    </message>
    <message>
        <source>{host} has several collections. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} a plusieurs collections. Choisissez parmi : {names}.</translation>
    </message>
    <message>
        <source>{host} is busy or out of order (HTTP {status}). Try later: finished images are kept.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} est surchargé ou en panne (HTTP {status}). Réessayez plus tard : les images terminées sont conservées.</translation>
    </message>
    <message>
        <source>{host} refused the request ({cause}). Check the catalogue&apos;s address, and whether it needs a login.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} a refusé la requête ({cause}). Vérifiez l&apos;adresse du catalogue et s&apos;il exige une connexion.</translation>
    </message>
    <message>
        <source>“{address}” is not a catalogue. Give an address that starts with https://, or one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« {address} » n&apos;est pas un catalogue. Donnez une adresse commençant par https://, ou l&apos;un de : {names}.</translation>
    </message>
    <message>
        <source>“{text}” is not a date. Write it as 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« {text} » n&apos;est pas une date. Écrivez-la comme 2024-03-01.</translation>
    </message>
    <message>
        <source>“{text}” is not an area. Give west, south, east and north in degrees, as in 15.1,45.1,15.2,45.2.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« {text} » n&apos;est pas une zone. Donnez ouest, sud, est et nord en degrés, comme 15.1,45.1,15.2,45.2.</translation>
    </message>
    <message>
        <source>“{value}” cannot be fetched. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« {value} » ne peut pas être récupéré. Choisissez parmi : {names}.</translation>
    </message>
    <message>
        <source>&quot;{source}&quot; is not the file that was expected, and was not run. A proxy or a login page may have replaced it. Install again, or on another network.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« {source} » n&apos;est pas le fichier attendu et n&apos;a pas été exécuté. Un proxy ou une page de connexion l&apos;a peut-être remplacé. Réinstallez, ou utilisez un autre réseau.</translation>
    </message>
    <message>
        <source>A newer macOS may be needed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un macOS plus récent est peut-être nécessaire.</translation>
    </message>
    <message>
        <source>A test on the graphics card failed, so the networks will run on the CPU. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un test sur la carte graphique a échoué, les réseaux tourneront donc sur le CPU. Le journal en donne la raison.</translation>
    </message>
    <message>
        <source>Install a self-contained Python</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installer un Python autonome</translation>
    </message>
    <message>
        <source>Install for the CPU only</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installer pour le CPU seulement</translation>
    </message>
    <message>
        <source>Installing a self-contained Python with its own GDAL, about {size} MB</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Installation d&apos;un Python autonome avec son propre GDAL, environ {size} Mo</translation>
    </message>
    <message>
        <source>Update NVIDIA&apos;s driver, restart QGIS, and choose &quot;Install or repair&quot; under &quot;Set-up&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mettez à jour le pilote NVIDIA, redémarrez QGIS et choisissez « Installer ou réparer » sous « Installation ».</translation>
    </message>
    <message>
        <source>Using a self-contained Python.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un Python autonome est utilisé.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has unsaved edits. Save or discard them first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« {name} » a des modifications non enregistrées. Enregistrez-les ou abandonnez-les d&apos;abord.</translation>
    </message>
    <message>
        <source>A run folder that Processing or the command line made.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un dossier d&apos;exécution créé par les Traitements ou la ligne de commande.</translation>
    </message>
    <message>
        <source>Another run is called &quot;{name}&quot;. Choose another name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Une autre exécution s&apos;appelle « {name} ». Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Carry over my edits</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Reporter mes modifications</translation>
    </message>
    <message>
        <source>Carry over my edits of {run}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Reporter mes modifications de {run}</translation>
    </message>
    <message>
        <source>Changed area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Surface changée</translation>
    </message>
    <message>
        <source>Changed in both</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Changé dans les deux</translation>
    </message>
    <message>
        <source>Copies the samples that this run was trained on into a new layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copie dans une nouvelle couche les échantillons d&apos;entraînement de cette exécution.</translation>
    </message>
    <message>
        <source>Copy to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copier dans le projet</translation>
    </message>
    <message>
        <source>Delete</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Delete the maps, model and report of {run}? Answered check points and files that you edited stay.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Supprimer les cartes, le modèle et le rapport de {run} ? Les points de contrôle renseignés et les fichiers que vous avez modifiés sont conservés.</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Supprimer…</translation>
    </message>
    <message>
        <source>Differences</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Différences</translation>
    </message>
    <message>
        <source>Differences ({first}, {second})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Différences ({first}, {second})</translation>
    </message>
    <message>
        <source>Edited polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygones modifiés</translation>
    </message>
    <message>
        <source>History of runs</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Historique des exécutions</translation>
    </message>
    <message>
        <source>History…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Historique…</translation>
    </message>
    <message>
        <source>Made</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Créée le</translation>
    </message>
    <message>
        <source>Name</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Not now</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Notes</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Nothing has changed since {run} was made, so it is shown and nothing is trained.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rien n&apos;a changé depuis {run} : cette exécution est affichée et rien n&apos;est entraîné.</translation>
    </message>
    <message>
        <source>Only in {run}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seulement dans {run}</translation>
    </message>
    <message>
        <source>Open a run…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ouvrir une exécution…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Select two runs, or one to compare with the run on show.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sélectionnez deux exécutions, ou une seule à comparer avec celle affichée.</translation>
    </message>
    <message>
        <source>Show</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Size</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Taille</translation>
    </message>
    <message>
        <source>The map has changed, so it was assessed again with {reference}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte a changé, elle a donc été réévaluée avec {reference}.</translation>
    </message>
    <message>
        <source>The maps differ on {share} of their common area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les cartes diffèrent sur {share} de leur surface commune.</translation>
    </message>
    <message>
        <source>The run kept no copy of them, so they were read from their files as those are now.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;exécution n&apos;en a pas gardé de copie, ils ont donc été lus dans leurs fichiers en l&apos;état actuel.</translation>
    </message>
    <message>
        <source>The run on show</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;exécution affichée</translation>
    </message>
    <message>
        <source>The samples of {run} are now in use, in &quot;{name}&quot;. The earlier layers are unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les échantillons de {run} sont maintenant utilisés, dans « {name} ». Les couches précédentes sont inchangées.</translation>
    </message>
    <message>
        <source>They were drawn for {run}, and test this map too.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ils ont été tirés pour {run} et testent aussi cette carte.</translation>
    </message>
    <message>
        <source>Untick it for an independent sample, if you have improved the map where points were wrong.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Décochez pour un échantillon indépendant, si vous avez amélioré la carte là où des points étaient faux.</translation>
    </message>
    <message>
        <source>Use earlier answers in a new draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Réutiliser les réponses antérieures</translation>
    </message>
    <message>
        <source>Use its samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Utiliser ses échantillons</translation>
    </message>
    <message>
        <source>What you deleted, drew or entered in {file} is applied to the new polygons. That file stays.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ce que vous avez supprimé, dessiné ou saisi dans {file} est appliqué aux nouveaux polygones. Ce fichier est conservé.</translation>
    </message>
    <message>
        <source>Work from before this project was saved is still in {folder}, and would not move with it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le travail antérieur à l&apos;enregistrement de ce projet est encore dans {folder} et ne le suivrait pas.</translation>
    </message>
    <message>
        <source>Your work is now in {folder}. Save the project. It no longer needs the files in {documents}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Votre travail est maintenant dans {folder}. Enregistrez le projet. Il n&apos;a plus besoin des fichiers de {documents}.</translation>
    </message>
    <message>
        <source>{count} of the {total} points already have an answer from earlier check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} des {total} points ont déjà une réponse issue de points de contrôle antérieurs.</translation>
    </message>
    <message>
        <source>{count} pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} pixels</translation>
    </message>
    <message>
        <source>{file} is gone, or QGIS cannot read its classes. Add the samples as a layer, and choose that.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a disparu, ou QGIS ne peut pas lire ses classes. Ajoutez les échantillons comme couche, puis choisissez-la.</translation>
    </message>
    <message>
        <source>{run} was deleted.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} a été supprimée.</translation>
    </message>
    <message>
        <source>{run} was deleted. Your own work stays in {folder}: {files}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} a été supprimée. Votre propre travail reste dans {folder} : {files}.</translation>
    </message>
    <message>
        <source>{run} was made without samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} a été faite sans échantillons.</translation>
    </message>
    <message>
        <source>Address</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Another STAC catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Autre catalogue STAC</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Catalogue</translation>
    </message>
    <message>
        <source>Choose an earlier date as before, and a later one as after.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choisissez une date plus ancienne pour Avant, et une plus récente pour Après.</translation>
    </message>
    <message>
        <source>Cloud at most</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nuages au plus</translation>
    </message>
    <message>
        <source>Collection</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Collection</translation>
    </message>
    <message>
        <source>Composite {start} to {end}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Composite du {start} au {end}</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Coordonnées</translation>
    </message>
    <message>
        <source>Dates found</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dates trouvées</translation>
    </message>
    <message>
        <source>Download free Sentinel-2 or Landsat images of an area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Télécharger des images Sentinel-2 ou Landsat gratuites d&apos;une zone</translation>
    </message>
    <message>
        <source>Extent</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Emprise</translation>
    </message>
    <message>
        <source>Fetch images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Récupérer des images</translation>
    </message>
    <message>
        <source>Find images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Chercher des images</translation>
    </message>
    <message>
        <source>Find images…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Chercher des images…</translation>
    </message>
    <message>
        <source>Finds images of an area in a STAC catalogue, and downloads those that the folder lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trouve des images d&apos;une zone dans un catalogue STAC et télécharge celles qui manquent au dossier.</translation>
    </message>
    <message>
        <source>First day</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Premier jour</translation>
    </message>
    <message>
        <source>Folder for the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dossier des images</translation>
    </message>
    <message>
        <source>Give either polygons or an extent.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Donnez soit des polygones, soit une emprise.</translation>
    </message>
    <message>
        <source>If features are selected, only they count.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Si des entités sont sélectionnées, elles seules comptent.</translation>
    </message>
    <message>
        <source>Largest download in GB (0 for no limit)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Téléchargement maximal en Go (0 pour aucune limite)</translation>
    </message>
    <message>
        <source>Last day (empty for today)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dernier jour (vide pour aujourd&apos;hui)</translation>
    </message>
    <message>
        <source>Map extent</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Emprise de la carte</translation>
    </message>
    <message>
        <source>Only these bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seulement ces bandes</translation>
    </message>
    <message>
        <source>Only these dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seulement ces dates</translation>
    </message>
    <message>
        <source>Open</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Period</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Période</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygones</translation>
    </message>
    <message>
        <source>Search</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Source</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Source</translation>
    </message>
    <message>
        <source>The project has no polygon layer. Add one, or choose the map extent.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le projet n&apos;a pas de couche de polygones. Ajoutez-en une ou choisissez l&apos;emprise de la carte.</translation>
    </message>
    <message>
        <source>This extent has no place on Earth. Set a CRS, and zoom to the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cette emprise ne correspond à aucun lieu sur Terre. Définissez un SCR et zoomez sur la zone.</translation>
    </message>
    <message>
        <source>Too few dates are clear enough. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trop peu de dates sont assez dégagées. Choisissez une période plus longue ou tolérez plus de nuages.</translation>
    </message>
    <message>
        <source>Type the address of the catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Saisissez l&apos;adresse du catalogue.</translation>
    </message>
    <message>
        <source>Type the area&apos;s coordinates, or add a base map and zoom to the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Saisissez les coordonnées de la zone, ou ajoutez un fond de carte et zoomez sur la zone.</translation>
    </message>
    <message>
        <source>West, south, east, north in degrees</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ouest, sud, est, nord en degrés</translation>
    </message>
    <message>
        <source>{name} (correction)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} (correction)</translation>
    </message>
    <message>
        <source>Earlier check points, whose answers are used again</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Points de contrôle antérieurs, dont les réponses sont réutilisées</translation>
    </message>
    <message>
        <source>Edited polygons, whose edits the new ones get</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polygones modifiés, dont les modifications sont reportées sur les nouveaux</translation>
    </message>
    <message>
        <source>The zones in {file} are gone, so their table was left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les zones de {file} ont disparu, leur tableau a donc été omis.</translation>
    </message>
    <message>
        <source>The certificate of {host} is not trusted. Name your network&apos;s own in REQUESTS_CA_BUNDLE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le certificat de {host} n&apos;est pas reconnu. Indiquez celui de votre réseau dans REQUESTS_CA_BUNDLE.</translation>
    </message>
    <message>
        <source>Undeclared fill in {file} is taken as no data: the value {value} in bands {bands}. If it is data, set the image&apos;s no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le remplissage non déclaré de {file} est considéré comme sans données : la valeur {value} dans les bandes {bands}. S&apos;il s&apos;agit de données, réglez les valeurs sans données de l&apos;image sur &quot;declared&quot;.</translation>
    </message>
    <message>
        <source>not used by the model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>non utilisée par le modèle</translation>
    </message>
    <message>
        <source>{before} has pixels of {before_size}, but {after} of {after_size}. Edges and small objects may show as change. Give both the coarser pixel size, or set a minimum mapping unit of several coarse pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} a des pixels de {before_size}, mais {after} de {after_size}. Les contours et les petits objets peuvent apparaître comme des changements. Ramenez les deux à la taille de pixel la plus grossière, ou fixez une unité minimale de cartographie de plusieurs gros pixels.</translation>
    </message>
    <message>
        <source>{file} is taken as radar, and was rescaled so that power, amplitude and decibels give the same map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est considéré comme une image radar et a été remis à l&apos;échelle pour que puissance, amplitude et décibels donnent la même carte.</translation>
    </message>
    <message>
        <source>{file} refers to files that are missing: {names}. Put them back, or build the virtual raster again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} fait référence à des fichiers absents : {names}. Remettez-les en place, ou reconstruisez le raster virtuel.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a date. Write it as in 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«&#xa0;{text}&#xa0;» n&apos;est pas une date. Écrivez-la comme 2024-03-01.</translation>
    </message>
    <message>
        <source>A baseline needs at least {least} dates before {since}, but there are {count}. The images of {folder} run from {first} to {last}. Start monitoring later, or add earlier images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Une ligne de base demande au moins {least} dates avant le {since}, mais il y en a {count}. Les images de {folder} vont du {first} au {last}. Commencez le suivi plus tard, ou ajoutez des images antérieures.</translation>
    </message>
    <message>
        <source>A harmonic baseline was fitted to each pixel on {history} dates before {since}. Its residuals on {monitored} later dates were monitored with a multivariate EWMA control chart, in ChangeScope {version}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Une ligne de base harmonique a été ajustée à chaque pixel sur {history} dates antérieures au {since}. Ses résidus à {monitored} dates ultérieures ont été suivis par une carte de contrôle EWMA multivariée, dans ChangeScope {version}.</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alertes</translation>
    </message>
    <message>
        <source>Alerts: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alertes&#xa0;: {file}</translation>
    </message>
    <message>
        <source>An image arrived late, was changed or was removed, so all images after the history were read again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Une image est arrivée en retard, a été modifiée ou retirée&#xa0;; toutes les images postérieures à l&apos;historique ont donc été relues.</translation>
    </message>
    <message>
        <source>At the changed samples that have a date, the median error of the date is {days} days.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sur les échantillons changés qui ont une date, l&apos;erreur médiane de la date est de {days} jours.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ligne de base</translation>
    </message>
    <message>
        <source>By the first anomalous date. The last months grow as later images confirm alerts.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Selon la première date anormale. Les derniers mois augmentent à mesure que de nouvelles images confirment des alertes.</translation>
    </message>
    <message>
        <source>Change by month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Changement par mois</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Confirmée</translation>
    </message>
    <message>
        <source>Control chart</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carte de contrôle</translation>
    </message>
    <message>
        <source>Control chart with samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carte de contrôle avec échantillons</translation>
    </message>
    <message>
        <source>Dating the change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Datation du changement</translation>
    </message>
    <message>
        <source>History</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Images that share their day with another, and were mosaicked: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Images du même jour qu&apos;une autre, assemblées en mosaïque&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Latest observation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dernière observation</translation>
    </message>
    <message>
        <source>Monitored</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Période suivie</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Suivi</translation>
    </message>
    <message>
        <source>Month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mois</translation>
    </message>
    <message>
        <source>No image of {folder} has a date in its name or metadata. Name them as in 2024-03-01.tif, or give a table with the columns &quot;file&quot; and &quot;date&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucune image de {folder} n&apos;a de date dans son nom ou ses métadonnées. Nommez-les comme 2024-03-01.tif, ou donnez une table avec les colonnes «&#xa0;file&#xa0;» et «&#xa0;date&#xa0;».</translation>
    </message>
    <message>
        <source>No pixel is clear in {count} images of the history. Add earlier images, or start monitoring later, and check the masks and the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucun pixel n&apos;est dégagé dans {count} images de l&apos;historique. Ajoutez des images antérieures ou commencez le suivi plus tard, et vérifiez les masques et la zone.</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Provisoire</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rejetée</translation>
    </message>
    <message>
        <source>The control chart decides alone until there are usable samples or verdicts of both classes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte de contrôle décide seule tant qu&apos;il n&apos;y a pas d&apos;échantillons ou de verdicts utilisables des deux classes.</translation>
    </message>
    <message>
        <source>The dates were taken from TIFFTAG_DATETIME, which is often the time of saving. Check them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les dates viennent de TIFFTAG_DATETIME, qui est souvent l&apos;heure d&apos;enregistrement. Vérifiez-les.</translation>
    </message>
    <message>
        <source>The history covers only {days} days, so other seasons may show as change. Add earlier images, for a year or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;historique ne couvre que {days} jours&#xa0;; d&apos;autres saisons peuvent donc passer pour un changement. Ajoutez des images antérieures, sur un an ou plus.</translation>
    </message>
    <message>
        <source>The map is empty because every image from {since} on has only cloud or no data here.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte est vide car toutes les images depuis le {since} n&apos;ont ici que des nuages ou aucune donnée.</translation>
    </message>
    <message>
        <source>The map is empty because every patch of change is smaller than the minimum mapping unit.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte est vide car chaque tache de changement est plus petite que l&apos;unité minimale de cartographie.</translation>
    </message>
    <message>
        <source>The map is empty because it takes {count} images from {since} on to confirm a change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte est vide car il faut {count} images à partir du {since} pour confirmer un changement.</translation>
    </message>
    <message>
        <source>The map is empty because no alert is confirmed yet. Provisional alerts that await images: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte est vide car aucune alerte n&apos;est encore confirmée. Alertes provisoires en attente d&apos;images&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>The map is empty because no pixel left its baseline far enough and for long enough. The highest probability is {highest}, and the threshold {threshold}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte est vide car aucun pixel ne s&apos;est écarté de sa ligne de base assez fort et assez longtemps. La probabilité la plus haute est {highest}, et le seuil {threshold}.</translation>
    </message>
    <message>
        <source>The map is empty because there is no image from {since} on. The last one is of {last}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La carte est vide car il n&apos;y a aucune image à partir du {since}. La dernière est du {last}.</translation>
    </message>
    <message>
        <source>The stored state was continued. New images: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;état enregistré a été poursuivi. Nouvelles images&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>The values were taken for radar backscatter, and converted to decibels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les valeurs ont été prises pour de la rétrodiffusion radar, et converties en décibels.</translation>
    </message>
    <message>
        <source>There is no new image, sample or verdict, so the outputs stay as they are.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Il n&apos;y a ni image, ni échantillon, ni verdict nouveau&#xa0;; les résultats restent donc tels quels.</translation>
    </message>
    <message>
        <source>These files have no date in their name or metadata, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ces fichiers n&apos;ont de date ni dans leur nom ni dans leurs métadonnées, et ont été écartés&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>These files of the table of dates are not among the images: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ces fichiers de la table des dates ne sont pas parmi les images&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>These images cover no part of the monitored area, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ces images ne couvrent aucune partie de la zone suivie, et ont été écartées&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>These images have other bands than the rest, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ces images ont d&apos;autres bandes que les autres, et ont été écartées&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Retirée</translation>
    </message>
    <message>
        <source>a CSV table with the columns &quot;file&quot; and &quot;date&quot;, to correct dates; the date &quot;skip&quot; leaves an image out</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>une table CSV avec les colonnes «&#xa0;file&#xa0;» et «&#xa0;date&#xa0;», pour corriger des dates&#xa0;; la date «&#xa0;skip&#xa0;» écarte une image</translation>
    </message>
    <message>
        <source>a folder of images, the images themselves, or a text file that lists them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>un dossier d&apos;images, les images elles-mêmes, ou un fichier texte qui les énumère</translation>
    </message>
    <message>
        <source>the first date to monitor, as in 2024-03-01; the baseline is fitted on the images before it</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la première date à suivre, comme 2024-03-01&#xa0;; la ligne de base est ajustée sur les images antérieures</translation>
    </message>
    <message>
        <source>watch a series of images, and date each change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>suivre une série d&apos;images, et dater chaque changement</translation>
    </message>
    <message>
        <source>write a simulated pair and series with samples, to try the commands on</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>écrire une paire et une série simulées avec des échantillons, pour essayer les commandes</translation>
    </message>
    <message>
        <source>{file} has the verdict &quot;{value}&quot;. Write changed, unchanged or cannot tell.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} contient le verdict «&#xa0;{value}&#xa0;». Écrivez changed, unchanged ou cannot tell.</translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the monitor again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} est absent ou endommagé. Relancez le suivi.</translation>
    </message>
    <message>
        <source>{file} is not a table of dates. It needs the columns &quot;file&quot; and &quot;date&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} n&apos;est pas une table de dates. Il lui faut les colonnes «&#xa0;file&#xa0;» et «&#xa0;date&#xa0;».</translation>
    </message>
    <message>
        <source>{file} needs both changed and unchanged samples on the images. Add the class that it lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} doit avoir des échantillons changés et inchangés sur les images. Ajoutez la classe qui manque.</translation>
    </message>
    <message>
        <source>{file}: the dates of these features cannot be read, and were ignored: {ids}. Write them as in 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}&#xa0;: les dates de ces entités sont illisibles, et ont été ignorées&#xa0;: {ids}. Écrivez-les comme 2024-03-01.</translation>
    </message>
    <message>
        <source>{file}: these features changed before monitoring began, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}&#xa0;: ces entités ont changé avant le début du suivi, et ont été écartées&#xa0;: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features changed too recently to learn from, and will count later: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}&#xa0;: le changement de ces entités est trop récent pour l&apos;apprentissage&#xa0;; elles compteront plus tard&#xa0;: {ids}.</translation>
    </message>
    <message>
        <source>{folder} holds no images. Choose a folder with one raster or product for each date.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} ne contient aucune image. Choisissez un dossier avec un raster ou un produit par date.</translation>
    </message>
    <message>
        <source>{folder} holds the state of a monitor. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contient l&apos;état d&apos;un suivi. Choisissez un autre dossier de sortie.</translation>
    </message>
    <message>
        <source>{folder} is a monitor&apos;s run. Review its alerts to add samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} est l&apos;exécution d&apos;un suivi. Examinez ses alertes pour ajouter des échantillons.</translation>
    </message>
    <message>
        <source>{share} of the area changed in {month}. Check that the images from then on have the same sensor, processing and units as the history, and no snow.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{share} de la surface a changé en {month}. Vérifiez que les images ont dès lors le même capteur, le même traitement et les mêmes unités que l&apos;historique, et pas de neige.</translation>
    </message>
    <message>
        <source>Compared with the images of training, these look as if their dates were swapped. Check that Before and After are in the same order as in training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Par rapport aux images d&apos;entraînement, celles-ci semblent avoir leurs dates inversées. Vérifiez qu&apos;Avant et Après sont dans le même ordre qu&apos;à l&apos;entraînement.</translation>
    </message>
    <message>
        <source>Corrections lie where the map was wrong, so they were left out of the held-out accuracy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les corrections se trouvent là où la carte était fausse ; elles ont donc été exclues de la précision sur les échantillons mis de côté.</translation>
    </message>
    <message>
        <source>The held-out kappa is {kappa}, which is little better than chance, so the map is probably poor. Check that each sample has the right class, that the two images line up, and that the change can be seen in their bands. Then draw more samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le kappa sur les échantillons mis de côté vaut {kappa}, à peine mieux que le hasard ; la carte est donc probablement mauvaise. Vérifiez que chaque échantillon a la bonne classe, que les deux images sont bien calées et que le changement est visible dans leurs bandes. Dessinez ensuite d&apos;autres échantillons.</translation>
    </message>
    <message>
        <source>The samples already cover all of {file}, so no place is left to suggest. Map a larger area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les échantillons couvrent déjà tout {file} ; il ne reste donc aucun endroit à suggérer. Cartographiez une zone plus grande.</translation>
    </message>
    <message>
        <source>In the mask {file}, high values are taken to mean clear, and low values cloud. If that is wrong, give the values of cloud as the image&apos;s mask values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dans le masque {file}, les valeurs élevées sont lues comme ciel clair et les faibles comme nuage. Si c&apos;est faux, indiquez les valeurs des nuages comme valeurs de masque de l&apos;image.</translation>
    </message>
    <message>
        <source>Mask values are given for {file}, but it has no quality band. Choose a mask, or clear the values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Des valeurs de masque sont indiquées pour {file}, mais il n&apos;a pas de bande de qualité. Choisissez un masque, ou effacez les valeurs.</translation>
    </message>
    <message>
        <source>Only cloud is left out, by the {coding} codes in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuls les nuages sont écartés, d&apos;après les codes {coding} de {file}.</translation>
    </message>
    <message>
        <source>Pixels that are 0 in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les pixels égaux à 0 dans {file} sont écartés.</translation>
    </message>
    <message>
        <source>Pixels that are not 0 in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les pixels différents de 0 dans {file} sont écartés.</translation>
    </message>
    <message>
        <source>Pixels with a clear-sky score below 60% in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les pixels dont le score de ciel clair est inférieur à 60 % dans {file} sont écartés.</translation>
    </message>
    <message>
        <source>Pixels with a cloud probability of 40% or more in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les pixels dont la probabilité de nuage atteint 40 % dans {file} sont écartés.</translation>
    </message>
    <message>
        <source>Pixels with the values {values} in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les pixels de valeurs {values} dans {file} sont écartés.</translation>
    </message>
    <message>
        <source>band {number}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>bande {number}</translation>
    </message>
    <message>
        <source>the mask&apos;s values that hide the ground, as in 3,8..10, if its coding is not recognised</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>les valeurs du masque qui cachent le sol, comme 3,8..10, si son codage n&apos;est pas reconnu</translation>
    </message>
    <message>
        <source>{file} has the values {values}, which are no known cloud code. Which of them hide the ground? Give them as the image&apos;s mask values, as in 2,3 or 40..100.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} a les valeurs {values}, qui ne sont pas un code de nuages connu. Lesquelles cachent le sol ? Indiquez-les comme valeurs de masque de l&apos;image, par exemple 2,3 ou 40..100.</translation>
    </message>
    <message>
        <source>“{text}” cannot be the mask values of {file}. Give numbers such as 3,8..10, or one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>« {text} » ne peut pas désigner les valeurs de masque de {file}. Indiquez des nombres comme 3,8..10, ou l&apos;un de : {names}.</translation>
    </message>
    <message>
        <source>After mask values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valeurs de masque après</translation>
    </message>
    <message>
        <source>After no data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sans données après</translation>
    </message>
    <message>
        <source>Before mask values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valeurs de masque avant</translation>
    </message>
    <message>
        <source>Before no data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sans données avant</translation>
    </message>
    <message>
        <source>More no-data values, such as 0, 250..255. &quot;declared&quot; turns off the search for undeclared fill.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Autres valeurs sans données, comme 0, 250..255. &quot;declared&quot; désactive la recherche de remplissage non déclaré.</translation>
    </message>
    <message>
        <source>The mask&apos;s values that hide the ground, such as 3, 8..10. &quot;none&quot; ignores the image&apos;s own quality band.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les valeurs du masque qui cachent le sol, comme 3, 8..10. &quot;none&quot; ignore la bande de qualité de l&apos;image.</translation>
    </message>
    <message>
        <source>The samples of {file} lie where {image} has one flat value, which was taken as no data. If it is data, set the image&apos;s no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les échantillons de {file} se trouvent là où {image} a une valeur uniforme, considérée comme sans données. S&apos;il s&apos;agit de données, réglez les valeurs sans données de l&apos;image sur &quot;declared&quot;.</translation>
    </message>
    <message>
        <source>Add the alerts to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ajouter les alertes au projet</translation>
    </message>
    <message>
        <source>Alert {number} of {total}, {open} to go</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alerte {number} sur {total}, encore {open}</translation>
    </message>
    <message>
        <source>Band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bande</translation>
    </message>
    <message>
        <source>Band {number}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bande {number}</translation>
    </message>
    <message>
        <source>Bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandes</translation>
    </message>
    <message>
        <source>Bands, area of interest and earlier monitors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandes, zone d&apos;étude et suivis antérieurs</translation>
    </message>
    <message>
        <source>Choose a folder with images of many dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Choisissez un dossier d&apos;images de nombreuses dates.</translation>
    </message>
    <message>
        <source>Click Install in step 3 of the Detect tab first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cliquez d&apos;abord sur Installer à l&apos;étape 3 de l&apos;onglet Détecter.</translation>
    </message>
    <message>
        <source>Click the map to see a pixel&apos;s series and baseline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cliquez sur la carte pour voir la série et la ligne de base d&apos;un pixel</translation>
    </message>
    <message>
        <source>Confidence: {value}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Confiance&#xa0;: {value}</translation>
    </message>
    <message>
        <source>Dates of the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dates des images</translation>
    </message>
    <message>
        <source>Dates…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dates…</translation>
    </message>
    <message>
        <source>Double-click a date to correct it. Untick an image to leave it out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Double-cliquez sur une date pour la corriger. Décochez une image pour l&apos;écarter.</translation>
    </message>
    <message>
        <source>Earlier image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Image précédente</translation>
    </message>
    <message>
        <source>First anomalous date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Première date anormale</translation>
    </message>
    <message>
        <source>First anomalous on {date}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Première anomalie le {date}</translation>
    </message>
    <message>
        <source>Fits each pixel&apos;s seasonal baseline on a folder of images, and dates what departs from it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ajuste la ligne de base saisonnière de chaque pixel sur un dossier d&apos;images, et date ce qui s&apos;en écarte.</translation>
    </message>
    <message>
        <source>Folder of images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dossier d&apos;images</translation>
    </message>
    <message>
        <source>Go on with the folder of an earlier or a scheduled monitor.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Reprendre le dossier d&apos;un suivi antérieur ou planifié.</translation>
    </message>
    <message>
        <source>Image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Image</translation>
    </message>
    <message>
        <source>Images without a date: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Images sans date&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Judge the alerts one by one, newest first, or only the selected ones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Juger les alertes une à une, des plus récentes aux plus anciennes, ou seulement celles sélectionnées</translation>
    </message>
    <message>
        <source>Later image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Image suivante</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Suivre</translation>
    </message>
    <message>
        <source>Monitor a series</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Suivre une série</translation>
    </message>
    <message>
        <source>Monitor from</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Suivre depuis</translation>
    </message>
    <message>
        <source>No confirmed change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucun changement confirmé</translation>
    </message>
    <message>
        <source>None yet. Click Run, and again whenever the folder has new images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aucune pour l&apos;instant. Cliquez sur Exécuter, puis à nouveau quand le dossier a de nouvelles images.</translation>
    </message>
    <message>
        <source>Observed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Observé</translation>
    </message>
    <message>
        <source>One raster or product for each date, optical or radar.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un raster ou un produit par date, optique ou radar.</translation>
    </message>
    <message>
        <source>Open a monitor…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ouvrir un suivi…</translation>
    </message>
    <message>
        <source>Open a simulated series of four years, ready to run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ouvrir une série simulée de quatre ans, prête à l&apos;emploi</translation>
    </message>
    <message>
        <source>Optional. Samples and your verdicts on alerts teach which changes matter.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Facultatif. Les échantillons et vos verdicts sur les alertes indiquent quels changements comptent.</translation>
    </message>
    <message>
        <source>Pixel</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Play the alerts month by month in the temporal controller</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Faire défiler les alertes mois par mois dans le contrôleur temporel</translation>
    </message>
    <message>
        <source>Reading the dates…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lecture des dates…</translation>
    </message>
    <message>
        <source>Review</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Examiner</translation>
    </message>
    <message>
        <source>Review alerts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Examiner les alertes</translation>
    </message>
    <message>
        <source>Run it again into the same folder when there are new images: only those are read.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Relancez-le dans le même dossier quand il y a de nouvelles images&#xa0;: elles seules sont lues.</translation>
    </message>
    <message>
        <source>Series</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Série</translation>
    </message>
    <message>
        <source>Table that corrects dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Table qui corrige les dates</translation>
    </message>
    <message>
        <source>The baseline needs at least {count} dates. Start monitoring later, or check the dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La ligne de base demande au moins {count} dates. Commencez le suivi plus tard, ou vérifiez les dates.</translation>
    </message>
    <message>
        <source>The images before this day teach each pixel&apos;s seasons. They should cover a year or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Les images antérieures à ce jour donnent le cycle saisonnier de chaque pixel. Elles doivent couvrir un an ou plus.</translation>
    </message>
    <message>
        <source>The last image read is of {date}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La dernière image lue est du {date}.</translation>
    </message>
    <message>
        <source>There are no alerts to review.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Il n&apos;y a aucune alerte à examiner.</translation>
    </message>
    <message>
        <source>This place is not monitored: it lies outside the area, or has too few clear images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ce lieu n&apos;est pas suivi&#xa0;: il est hors de la zone, ou a trop peu d&apos;images dégagées.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Chronologie</translation>
    </message>
    <message>
        <source>Your verdicts are saved. Run applies them to the map, and learns from them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vos verdicts sont enregistrés. Exécuter les applique à la carte, et en tire un apprentissage.</translation>
    </message>
    <message>
        <source>{first} to {last}. Dates for the baseline: {history}. To monitor: {later}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Du {first} au {last}. Dates pour la ligne de base&#xa0;: {history}. À suivre&#xa0;: {later}.</translation>
    </message>
    <message>
        <source>{folder} holds no monitor. Choose a folder with monitor.json.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} ne contient aucun suivi. Choisissez un dossier avec monitor.json.</translation>
    </message>
    <message>
        <source>The download would be about {size}, for {count} dates. Choose a smaller area or period, or raise the limit (--max-gb).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le téléchargement ferait environ {size}, pour {count} dates. Réduisez la zone ou la période, ou relevez la limite (--max-gb).</translation>
    </message>
    <message>
        <source>Cancelled. Run the same command to resume.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Annulé. Relancez la même commande pour reprendre.</translation>
    </message>
    <message>
        <source>Kappa on held-out samples: {kappa}. This overstates the accuracy: verify the map with check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa sur les échantillons mis de côté&#xa0;: {kappa}. Cela surestime la précision&#xa0;: vérifiez la carte avec des points de contrôle.</translation>
    </message>
    <message>
        <source>Map the change between two images, or monitor a series of them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartographier le changement entre deux images, ou en suivre une série.</translation>
    </message>
    <message>
        <source>a network&apos;s size and training schedule</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la taille et le programme d&apos;entraînement d&apos;un réseau</translation>
    </message>
    <message>
        <source>the lowest probability that is mapped as changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la probabilité la plus basse qui soit cartographiée comme changement</translation>
    </message>
    <message>
        <source>the minimum mapping unit: smaller patches of change are removed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>l&apos;unité minimale de cartographie&#xa0;: les taches de changement plus petites sont supprimées</translation>
    </message>
    <message>
        <source>Adds shape and a pretrained encoder to Quick. The most accurate, above all on buildings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ajoute la forme et un encodeur préentraîné au modèle rapide. Le plus précis, surtout sur les bâtiments.</translation>
    </message>
    <message>
        <source>By the held-out samples, the pretrained encoder was trusted at {trust} of 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>D&apos;après les échantillons mis de côté, la confiance accordée à l&apos;encodeur préentraîné est de {trust} sur 1.</translation>
    </message>
    <message>
        <source>Deep</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Profond</translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the model &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;entraînement est devenu instable. Essayez une autre graine, ou le modèle « quick ».</translation>
    </message>
    <message>
        <source>Training steps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Étapes d&apos;entraînement</translation>
    </message>
    <message>
        <source>Use the pretrained encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Utiliser l&apos;encodeur préentraîné</translation>
    </message>
    <message>
        <source>A memory budget of {budget} MB cannot be kept, because a run may need up to {least} MB. It used as little as it could, which is slower. Give at least {least} MB.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un budget mémoire de {budget} Mo ne peut pas être tenu, car une exécution peut demander jusqu&apos;à {least} Mo. Elle en a utilisé le moins possible, ce qui est plus lent. Indiquez au moins {least} Mo.</translation>
    </message>
    <message>
        <source>the memory budget of the whole run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>le budget mémoire de toute l&apos;exécution</translation>
    </message>
    <message>
        <source>The history, the bands, the no-data values or the area have changed, so all images were read again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>L&apos;historique, les bandes, les valeurs sans données ou la zone ont changé&#xa0;; toutes les images ont donc été relues.</translation>
    </message>
    <message>
        <source>These radar images have another unit than the history, and were rescaled to it: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ces images radar ont une autre unité que l&apos;historique et ont été remises à son échelle&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>Undeclared fill is taken as no data in {names}: the values {values}. If they are data, set the no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Le remplissage non déclaré de {names} est considéré comme sans données&#xa0;: les valeurs {values}. S&apos;il s&apos;agit de données, réglez les valeurs sans données sur &quot;declared&quot;.</translation>
    </message>
    <message>
        <source>Only finding and downloading images needs it. Run &quot;pip install requests&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seuls la recherche et le téléchargement d&apos;images en ont besoin. Exécutez &quot;pip install requests&quot;.</translation>
    </message>
    <message>
        <source>the Processing algorithm &quot;{name}&quot;</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>l&apos;algorithme de traitement «&#xa0;{name}&#xa0;»</translation>
    </message>
    <message>
        <source>With corrections, a second ensemble is trained after the first, so the curve starts again halfway.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avec des corrections, un second ensemble de modèles est entraîné après le premier ; la courbe recommence donc à mi-parcours.</translation>
    </message>
</context>
</TS>
