<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>ChangeScope</name>
    <message>
        <source>&quot;{name}&quot; cannot be edited. Make a new sample layer to draw in.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; no se puede editar. Cree una nueva capa de muestras para dibujar.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no field &quot;{field}&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; no tiene el campo &quot;{field}&quot;.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; holds no polygons. Make a new sample layer to draw in.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; no contiene polígonos. Cree una nueva capa de muestras para dibujar.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; was made by a newer ChangeScope. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; se creó con un ChangeScope más reciente. Actualice el complemento.</translation>
    </message>
    <message>
        <source>&quot;{path}&quot; is not a Python 3.9 or newer with GDAL, NumPy, SciPy and Jinja2. The log says what failed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{path}&quot; no es un Python 3.9 o posterior con GDAL, NumPy, SciPy y Jinja2. El registro indica qué falló.</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Intervalo del 95%</translation>
    </message>
    <message>
        <source>A Python environment could not be made in {folder}: {cause}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se pudo crear un entorno de Python en {folder}: {cause}</translation>
    </message>
    <message>
        <source>A package was not found for this machine and Python {version}. The log names it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se encontró un paquete para este equipo y Python {version}. El registro indica cuál.</translation>
    </message>
    <message>
        <source>A path is too long for Windows. Turn on long paths, or use a QGIS profile with a shorter path.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Una ruta es demasiado larga para Windows. Active las rutas largas o use un perfil de QGIS con una ruta más corta.</translation>
    </message>
    <message>
        <source>A scheduler needs dask. Install it with &quot;pip install distributed&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un planificador necesita dask. Instálelo con &quot;pip install distributed&quot;.</translation>
    </message>
    <message>
        <source>A stratified random sample of {drawn} pixels was drawn from {strata} strata, and {answered} of them were labelled. Accuracy and changed area were estimated with area-weighted stratified estimators (Olofsson et al. 2014; Stehman 2014). The 95% intervals combine a Jeffreys posterior for each stratum (Brown et al. 2001).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se extrajo una muestra aleatoria estratificada de {drawn} píxeles de {strata} estratos, y se etiquetaron {answered} de ellos. La exactitud y la superficie de cambio se estimaron con estimadores estratificados ponderados por superficie (Olofsson et al. 2014; Stehman 2014). Los intervalos del 95% combinan una distribución a posteriori de Jeffreys por estrato (Brown et al. 2001).</translation>
    </message>
    <message>
        <source>A worker cannot see {folder}. Put the images and the output on a disk that all machines share.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un proceso de trabajo no ve {folder}. Ponga las imágenes y la salida en un disco compartido por todos los equipos.</translation>
    </message>
    <message>
        <source>About {changed} ha changed, {share} of the area: with 95% confidence, {low} to {high} ha.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cambiaron unas {changed} ha, el {share} de la superficie: de {low} a {high} ha, con un 95% de confianza.</translation>
    </message>
    <message>
        <source>About {changed} pixels changed, {share} of the area: with 95% confidence, {low} to {high}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cambiaron unos {changed} píxeles, el {share} de la superficie: de {low} a {high}, con un 95% de confianza.</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exactitud</translation>
    </message>
    <message>
        <source>Accuracy was measured on samples held out whole from training, which tends to overstate it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La exactitud se midió en muestras reservadas enteras fuera del entrenamiento, lo que tiende a sobrestimarla.</translation>
    </message>
    <message>
        <source>Adaptive fusion (AFAF)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fusión adaptativa (AFAF)</translation>
    </message>
    <message>
        <source>Address of a dask cluster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dirección de un clúster de dask</translation>
    </message>
    <message>
        <source>After</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Después</translation>
    </message>
    <message>
        <source>After: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Después: {name}</translation>
    </message>
    <message>
        <source>Also write a network&apos;s attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Guardar también los mapas de atención y de características de una red</translation>
    </message>
    <message>
        <source>Also write the change as polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Guardar también el cambio como polígonos</translation>
    </message>
    <message>
        <source>An unfinished run was resumed: {done} of {count} tiles were already mapped.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se reanudó una ejecución sin terminar: {done} de {count} teselas ya estaban cartografiadas.</translation>
    </message>
    <message>
        <source>Answered suggestions, or a label raster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sugerencias respondidas, o un ráster de etiquetas</translation>
    </message>
    <message>
        <source>Apply a saved model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aplicar un modelo guardado</translation>
    </message>
    <message>
        <source>Area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>Area of interest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Área de interés</translation>
    </message>
    <message>
        <source>Areas are true ground areas.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las superficies son las reales sobre el terreno.</translation>
    </message>
    <message>
        <source>Assess a map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Evaluar un mapa</translation>
    </message>
    <message>
        <source>Attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atención y características</translation>
    </message>
    <message>
        <source>Attention between the dates (GlobalD)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atención entre las fechas (GlobalD)</translation>
    </message>
    <message>
        <source>Attention heads</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cabezas de atención</translation>
    </message>
    <message>
        <source>Attention within each date (GlobalM)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atención dentro de cada fecha (GlobalM)</translation>
    </message>
    <message>
        <source>Back</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Bands after, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas después, como 1-6,8</translation>
    </message>
    <message>
        <source>Bands before, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas antes, como 1-6,8</translation>
    </message>
    <message>
        <source>Bands used: {count}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas usadas: {count}</translation>
    </message>
    <message>
        <source>Basis</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Base</translation>
    </message>
    <message>
        <source>Before</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Before and after are the same layer. Choose two dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Antes y Después son la misma capa. Elija dos fechas.</translation>
    </message>
    <message>
        <source>Before: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Antes: {name}</translation>
    </message>
    <message>
        <source>Benchmark</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prueba comparativa</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se sabe</translation>
    </message>
    <message>
        <source>Cannot write to &quot;{folder}&quot;. Check that the disk has room, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se puede escribir en &quot;{folder}&quot;. Compruebe que hay espacio en el disco, o elija otra carpeta.</translation>
    </message>
    <message>
        <source>Change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Change between {before} and {after} was mapped with the model &quot;{model}&quot; of ChangeScope {version}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El cambio entre {before} y {after} se cartografió con el modelo &quot;{model}&quot; de ChangeScope {version}.</translation>
    </message>
    <message>
        <source>Change map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa de cambio</translation>
    </message>
    <message>
        <source>Change polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígonos de cambio</translation>
    </message>
    <message>
        <source>Change report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Informe de cambios</translation>
    </message>
    <message>
        <source>Change vector analysis (CVA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Análisis de vectores de cambio (CVA)</translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL&apos;s Python bindings. Use the Python of QGIS, or run &quot;conda install gdal&quot;, or &quot;apt-get install python3-gdal&quot; and make the venv with --system-site-packages.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope necesita los enlaces de GDAL para Python. Use el Python de QGIS, o ejecute &quot;conda install gdal&quot;, o bien &quot;apt-get install python3-gdal&quot; y cree el venv con --system-site-packages.</translation>
    </message>
    <message>
        <source>ChangeScope works, with warnings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope funciona, con advertencias.</translation>
    </message>
    <message>
        <source>Changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Changed area (ha)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Superficie de cambio (ha)</translation>
    </message>
    <message>
        <source>Changed area by zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Superficie de cambio por zona</translation>
    </message>
    <message>
        <source>Changed, adjusted for errors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cambio, ajustado por los errores</translation>
    </message>
    <message>
        <source>Channel and spatial attention (DCCSA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atención espacial y de canal (DCCSA)</translation>
    </message>
    <message>
        <source>Check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Puntos de verificación</translation>
    </message>
    <message>
        <source>Check points also give the changed area with its 95% interval.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los puntos de verificación dan además la superficie de cambio con su intervalo del 95%.</translation>
    </message>
    <message>
        <source>Check points or reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Puntos de verificación o referencia</translation>
    </message>
    <message>
        <source>Check the installation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comprobar la instalación</translation>
    </message>
    <message>
        <source>Checking</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comprobando</translation>
    </message>
    <message>
        <source>Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or run &quot;pip install {package}&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Elija &quot;Instalar o reparar&quot; en &quot;Instalación&quot;, en el panel de ChangeScope, o ejecute &quot;pip install {package}&quot;.</translation>
    </message>
    <message>
        <source>Choose a layer for each class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Elija una capa para cada clase.</translation>
    </message>
    <message>
        <source>Choose the before and after images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Elija las imágenes de antes y de después.</translation>
    </message>
    <message>
        <source>Choose the field that holds the class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Elija el campo que contiene la clase.</translation>
    </message>
    <message>
        <source>Class field</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Campo de clase</translation>
    </message>
    <message>
        <source>Click Changed, and draw where the ground has changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Haga clic en Cambio y dibuje donde el terreno ha cambiado.</translation>
    </message>
    <message>
        <source>Click Unchanged, and draw where the ground has not changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Haga clic en Sin cambio y dibuje donde el terreno no ha cambiado.</translation>
    </message>
    <message>
        <source>Close other programs, or lower the memory budget.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cierre otros programas o reduzca el límite de memoria.</translation>
    </message>
    <message>
        <source>Cloud mask after</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Máscara de nubes después</translation>
    </message>
    <message>
        <source>Cloud mask before</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Máscara de nubes antes</translation>
    </message>
    <message>
        <source>Compare models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparar modelos</translation>
    </message>
    <message>
        <source>Comparing the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparando las fechas</translation>
    </message>
    <message>
        <source>Comparison of models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparación de modelos</translation>
    </message>
    <message>
        <source>Computer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Matriz de confusión, en píxeles</translation>
    </message>
    <message>
        <source>Confusion matrix, in shares of the area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Matriz de confusión, en proporciones de la superficie</translation>
    </message>
    <message>
        <source>Convolutions and a transformer, with change compared at three depths.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Convoluciones y un transformer, con el cambio comparado a tres profundidades.</translation>
    </message>
    <message>
        <source>Copy the log</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copiar registro</translation>
    </message>
    <message>
        <source>Correct a shift between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Corregir el desplazamiento</translation>
    </message>
    <message>
        <source>Counted on the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Recuento en el mapa</translation>
    </message>
    <message>
        <source>Cross-gated feed-forward network (CGFN), in place of a plain one</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Red prealimentada con compuertas cruzadas (CGFN), en lugar de una simple</translation>
    </message>
    <message>
        <source>Delete sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eliminar muestra</translation>
    </message>
    <message>
        <source>Detect change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Detectar cambios</translation>
    </message>
    <message>
        <source>Device</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>Draw check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sortear puntos de verificación</translation>
    </message>
    <message>
        <source>Draw inside the images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dibuje dentro de las imágenes.</translation>
    </message>
    <message>
        <source>Draw sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dibujar muestra</translation>
    </message>
    <message>
        <source>Draws a stratified random sample of a map, for an unbiased accuracy and changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sortea una muestra aleatoria estratificada de un mapa, para estimar sin sesgo la exactitud y la superficie de cambio.</translation>
    </message>
    <message>
        <source>Each model gets a run folder of its own name inside the output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cada modelo tiene una carpeta de ejecución con su nombre dentro de la carpeta de salida.</translation>
    </message>
    <message>
        <source>Each sample is saved at once in {path}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cada muestra se guarda al instante en {path}.</translation>
    </message>
    <message>
        <source>Encoder layers</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Capas del codificador</translation>
    </message>
    <message>
        <source>End</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Errors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Errors of the first repeat</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Errores de la primera repetición</translation>
    </message>
    <message>
        <source>Every model needs {packages}, which this QGIS lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todos los modelos necesitan {packages}, que este QGIS no tiene.</translation>
    </message>
    <message>
        <source>Everything works.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todo funciona.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fallo</translation>
    </message>
    <message>
        <source>False alarm</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falsa alarma</translation>
    </message>
    <message>
        <source>Field of the kinds of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Campo de los tipos de cambio</translation>
    </message>
    <message>
        <source>Field that names each zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Campo que nombra cada zona</translation>
    </message>
    <message>
        <source>Finish a map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acabar un mapa</translation>
    </message>
    <message>
        <source>Finishing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acabado</translation>
    </message>
    <message>
        <source>Finishing the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acabando el mapa</translation>
    </message>
    <message>
        <source>GDAL cannot find its coordinate systems. Remove the variables PROJ_LIB and PROJ_DATA.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GDAL no encuentra sus sistemas de coordenadas. Elimine las variables PROJ_LIB y PROJ_DATA.</translation>
    </message>
    <message>
        <source>GDAL was built for another NumPy. Remove the NumPy that pip added, or install GDAL again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GDAL se compiló para otro NumPy. Elimine el NumPy que añadió pip, o reinstale GDAL.</translation>
    </message>
    <message>
        <source>Give either a count of training pixels, or a share between 0 and 1, such as 0.03.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indique un número de píxeles de entrenamiento, o bien una proporción entre 0 y 1, como 0.03.</translation>
    </message>
    <message>
        <source>Give either a run folder, or a change map that another tool made.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indique una carpeta de ejecución, o bien un mapa de cambio hecho con otra herramienta.</translation>
    </message>
    <message>
        <source>Has the ground in the yellow frame changed? Each answer is saved at once. Zoom with + and -.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>¿Ha cambiado el terreno dentro del marco amarillo? Cada respuesta se guarda al instante. Haga zoom con + y -.</translation>
    </message>
    <message>
        <source>Hectares</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hectáreas</translation>
    </message>
    <message>
        <source>Held-out samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Muestras reservadas</translation>
    </message>
    <message>
        <source>High end of its 95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Límite superior de su intervalo del 95%</translation>
    </message>
    <message>
        <source>Hit</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acierto</translation>
    </message>
    <message>
        <source>If it still fails, install Microsoft&apos;s latest Visual C++ Redistributable.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Si sigue fallando, instale el Visual C++ Redistributable más reciente de Microsoft.</translation>
    </message>
    <message>
        <source>Images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Install</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar</translation>
    </message>
    <message>
        <source>Install downloads {packages}, about {size} MB, into your QGIS profile.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar descarga {packages}, unos {size} MB, en su perfil de QGIS.</translation>
    </message>
    <message>
        <source>Install from a folder of wheels…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar desde una carpeta de wheels…</translation>
    </message>
    <message>
        <source>Install or repair</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar o reparar</translation>
    </message>
    <message>
        <source>Install without PyTorch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar sin PyTorch</translation>
    </message>
    <message>
        <source>Installing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalando</translation>
    </message>
    <message>
        <source>Installing failed. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La instalación falló. El registro explica por qué.</translation>
    </message>
    <message>
        <source>Installing needs {size} MB of free space in {folder}. Free some space and install again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La instalación necesita {size} MB libres en {folder}. Libere espacio e instale de nuevo.</translation>
    </message>
    <message>
        <source>It was trained on {changed} changed and {unchanged} unchanged samples ({pixels} pixels).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se entrenó con {changed} muestras de cambio y {unchanged} sin cambio ({pixels} píxeles).</translation>
    </message>
    <message>
        <source>Job and versions</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tarea y versiones</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Kappa on held-out samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa en las muestras reservadas</translation>
    </message>
    <message>
        <source>Kind</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Kinds of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tipos de cambio</translation>
    </message>
    <message>
        <source>Likely misses</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Omisiones probables</translation>
    </message>
    <message>
        <source>Local and global attention (GLAM), in place of plain attention</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atención local y global (GLAM), en lugar de atención simple</translation>
    </message>
    <message>
        <source>Local and global attention in the patch around each pixel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atención local y global en el parche que rodea cada píxel.</translation>
    </message>
    <message>
        <source>Low end of its 95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Límite inferior de su intervalo del 95%</translation>
    </message>
    <message>
        <source>Makes a run&apos;s map again with another threshold or mapping unit, or adds polygons and zones.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rehace el mapa de una ejecución con otro umbral u otra unidad mínima cartografiable, o añade polígonos y zonas.</translation>
    </message>
    <message>
        <source>Making the simulated example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Creando el ejemplo simulado</translation>
    </message>
    <message>
        <source>Map: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa: {file}</translation>
    </message>
    <message>
        <source>Mapped as changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartografiado como cambio</translation>
    </message>
    <message>
        <source>Mapped as changed: {hectares} ha ({share})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartografiado como cambio: {hectares} ha ({share})</translation>
    </message>
    <message>
        <source>Mapped as changed: {pixels} pixels ({share})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartografiado como cambio: {pixels} píxeles ({share})</translation>
    </message>
    <message>
        <source>Mapped as unchanged, the rest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Resto de lo cartografiado sin cambio</translation>
    </message>
    <message>
        <source>Mapped: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa: {name}</translation>
    </message>
    <message>
        <source>Mapping attention and features</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartografiando atención y características</translation>
    </message>
    <message>
        <source>Mapping change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartografiando el cambio</translation>
    </message>
    <message>
        <source>Maps another pair of images with the model of an earlier run, without training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartografía otro par de imágenes con el modelo de una ejecución anterior, sin entrenar.</translation>
    </message>
    <message>
        <source>Meanwhile, choose the device cpu.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mientras tanto, elija el dispositivo cpu.</translation>
    </message>
    <message>
        <source>Measures a map against answered check points, or a reference raster or layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Evalúa un mapa con puntos de verificación respondidos, o con un ráster o una capa de referencia.</translation>
    </message>
    <message>
        <source>Memory</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>Memory budget, in MB</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Límite de memoria, en MB</translation>
    </message>
    <message>
        <source>Mend what failed above, and check again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Corrija lo que falló arriba y compruebe de nuevo.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Minimum mapping unit, in hectares</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Unidad mínima cartografiable, en hectáreas</translation>
    </message>
    <message>
        <source>Miss</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Omisión</translation>
    </message>
    <message>
        <source>Mixing of change across depths (STCFL)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mezcla del cambio entre profundidades (STCFL)</translation>
    </message>
    <message>
        <source>Model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Model file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Archivo del modelo</translation>
    </message>
    <message>
        <source>Model with the highest kappa</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelo con el mayor kappa</translation>
    </message>
    <message>
        <source>Models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>More bands than this are reduced to principal components</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Si hay más bandas, se reducen a componentes principales</translation>
    </message>
    <message>
        <source>Multiscale convolution (MSC)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Convolución multiescala (MSC)</translation>
    </message>
    <message>
        <source>Needs PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Necesita PyTorch.</translation>
    </message>
    <message>
        <source>Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No necesita muestras.</translation>
    </message>
    <message>
        <source>No accuracy was measured for this map. Check points give the real accuracy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se midió la exactitud de este mapa. Los puntos de verificación dan la exactitud real.</translation>
    </message>
    <message>
        <source>No accuracy was measured. Draw at least two changed and two unchanged polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se midió la exactitud. Dibuje al menos dos polígonos de cambio y dos sin cambio.</translation>
    </message>
    <message>
        <source>No change stands out from the noise, so little is mapped. If there is some, draw samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ningún cambio destaca sobre el ruido, así que se cartografía poco. Si hay cambios, dibuje muestras.</translation>
    </message>
    <message>
        <source>No class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sin clase</translation>
    </message>
    <message>
        <source>No data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sin datos</translation>
    </message>
    <message>
        <source>No scheduler answers at {address}. Start one with &quot;dask scheduler&quot;, and check the address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ningún planificador responde en {address}. Inicie uno con &quot;dask scheduler&quot; y revise la dirección.</translation>
    </message>
    <message>
        <source>No zone of {file} lies on the map. Check the layer and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ninguna zona de {file} cae en el mapa. Revise la capa y su SRC.</translation>
    </message>
    <message>
        <source>Note: {text}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nota: {text}</translation>
    </message>
    <message>
        <source>Nothing is trained. The map and the report in the run folder are replaced.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se entrena nada. Se reemplazan el mapa y el informe de la carpeta de ejecución.</translation>
    </message>
    <message>
        <source>Number of points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Número de puntos</translation>
    </message>
    <message>
        <source>Number of points (empty for as many as the precision needs)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Número de puntos (vacío para los que requiera la precisión)</translation>
    </message>
    <message>
        <source>OK</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>One transformer over both dates&apos; patches. The simplest of the networks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un solo transformer para los parches de ambas fechas. La más sencilla de las redes.</translation>
    </message>
    <message>
        <source>Only the deep networks need PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo las redes profundas necesitan PyTorch.</translation>
    </message>
    <message>
        <source>Only the networks have attention and feature maps.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo las redes tienen mapas de atención y de características.</translation>
    </message>
    <message>
        <source>Options of the model, as NAME=VALUE with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Opciones del modelo, como NOMBRE=VALOR separadas por comas</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carpeta de salida</translation>
    </message>
    <message>
        <source>Overall accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exactitud global</translation>
    </message>
    <message>
        <source>PCA and k-means</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PCA y k-medias</translation>
    </message>
    <message>
        <source>Passes over the training pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasadas por los píxeles de entrenamiento</translation>
    </message>
    <message>
        <source>Patches of change smaller than {area} ha were removed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se eliminaron las manchas de cambio menores de {area} ha.</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Píxeles</translation>
    </message>
    <message>
        <source>Pixels with a probability of at least {threshold} were classed as changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los píxeles con una probabilidad de al menos {threshold} se clasificaron como cambio.</translation>
    </message>
    <message>
        <source>Point {number} of {total}, {open} to go</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Punto {number} de {total}, {open} sin responder</translation>
    </message>
    <message>
        <source>Points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Possible misses</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Omisiones posibles</translation>
    </message>
    <message>
        <source>Precision: half the 95% interval, as a share of the changed area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Precisión: la mitad del intervalo del 95%, como proporción de la superficie de cambio</translation>
    </message>
    <message>
        <source>Preset</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Preajuste</translation>
    </message>
    <message>
        <source>Probability of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Probabilidad de cambio</translation>
    </message>
    <message>
        <source>Processor cores (empty for all)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Núcleos de procesador (vacío para usar todos)</translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of change (recall)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exactitud del productor, cambio (sensibilidad)</translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of no change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exactitud del productor, sin cambio</translation>
    </message>
    <message>
        <source>PyTorch finds no &quot;{device}&quot; device, so the CPU does the work. &quot;changescope doctor&quot; says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch no encuentra ningún dispositivo &quot;{device}&quot;, así que se usa la CPU. &quot;changescope doctor&quot; explica por qué.</translation>
    </message>
    <message>
        <source>PyTorch is installed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch está instalado.</translation>
    </message>
    <message>
        <source>PyTorch was installed but does not start. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch se instaló, pero no se inicia. El registro explica por qué.</translation>
    </message>
    <message>
        <source>Python could not be started from &quot;{path}&quot;: {cause}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se pudo iniciar Python desde &quot;{path}&quot;: {cause}.</translation>
    </message>
    <message>
        <source>QGIS has a new Python since the last install.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>QGIS tiene un Python nuevo desde la última instalación.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>Reading the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Leyendo las imágenes</translation>
    </message>
    <message>
        <source>Reference data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Datos de referencia</translation>
    </message>
    <message>
        <source>Relabel sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Reetiquetar muestra</translation>
    </message>
    <message>
        <source>Remove the packages that ChangeScope installed? Your maps and samples stay.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>¿Eliminar los paquetes que instaló ChangeScope? Sus mapas y muestras se conservan.</translation>
    </message>
    <message>
        <source>Remove what was installed…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eliminar lo instalado…</translation>
    </message>
    <message>
        <source>Removing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eliminando</translation>
    </message>
    <message>
        <source>Report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Report: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Informe: {file}</translation>
    </message>
    <message>
        <source>Rounds of reweighting; 1 for none</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rondas de reponderación; 1 para ninguna</translation>
    </message>
    <message>
        <source>Run folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carpeta de ejecución</translation>
    </message>
    <message>
        <source>Run the network on every pixel, even where its neighbours agree</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ejecutar la red en cada píxel, incluso donde sus vecinos coinciden</translation>
    </message>
    <message>
        <source>Runs several models on the same samples, and sets their maps and accuracies side by side.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ejecuta varios modelos con las mismas muestras y pone lado a lado sus mapas y exactitudes.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Say which values mean changed and which unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indique qué valores significan cambio y cuáles sin cambio.</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Seed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Select samples of both classes, or use all samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seleccione muestras de ambas clases, o use todas las muestras.</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalación</translation>
    </message>
    <message>
        <source>Share</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>Side of a patch, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lado de un parche, en píxeles</translation>
    </message>
    <message>
        <source>Side of a window, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lado de una ventana, en píxeles</translation>
    </message>
    <message>
        <source>Slow feature analysis (ISFA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Análisis de características lentas (ISFA)</translation>
    </message>
    <message>
        <source>Small neural networks on colour, texture and context. Takes seconds. Start here.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pequeñas redes neuronales sobre color, textura y contexto. Tarda segundos. Empiece por aquí.</translation>
    </message>
    <message>
        <source>Something does not work. Follow the advice under each failure.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Algo no funciona. Siga el consejo que aparece bajo cada fallo.</translation>
    </message>
    <message>
        <source>Spectral angle (SAM)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ángulo espectral (SAM)</translation>
    </message>
    <message>
        <source>Start</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Stratum</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estrato</translation>
    </message>
    <message>
        <source>Suggest samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sugerir muestras</translation>
    </message>
    <message>
        <source>Suggested samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Muestras sugeridas</translation>
    </message>
    <message>
        <source>System</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Tell the network where each pixel lies in its patch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indicar a la red la posición de cada píxel en su parche</translation>
    </message>
    <message>
        <source>Tell the network which date each pixel is from</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indicar a la red de qué fecha es cada píxel</translation>
    </message>
    <message>
        <source>The GPU failed, so the CPU does the work: {reason}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La GPU falló, así que se usa la CPU: {reason}</translation>
    </message>
    <message>
        <source>The GPU ran out of memory, so the batches were made smaller.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La GPU se quedó sin memoria, así que se redujeron los lotes.</translation>
    </message>
    <message>
        <source>The Python of QGIS has no pip. Install the system package &quot;python3-pip&quot; first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El Python de QGIS no tiene pip. Instale primero el paquete del sistema &quot;python3-pip&quot;.</translation>
    </message>
    <message>
        <source>The Python of QGIS was not found in {folder}. Choose a Python in the ChangeScope panel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se encontró el Python de QGIS en {folder}. Elija un Python en el panel de ChangeScope.</translation>
    </message>
    <message>
        <source>The brightness of each band was matched to the images that the model was trained on.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El brillo de cada banda se ajustó al de las imágenes con las que se entrenó el modelo.</translation>
    </message>
    <message>
        <source>The calculation stopped unexpectedly (code {code}), perhaps for lack of memory. Earlier results are untouched. Close other programs and run again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El cálculo se detuvo inesperadamente (código {code}), quizá por falta de memoria. Los resultados anteriores siguen intactos. Cierre otros programas y ejecute de nuevo.</translation>
    </message>
    <message>
        <source>The class field says &quot;changed&quot; or &quot;unchanged&quot;, or 1 or 0. For other values, list them under the advanced parameters. The classical methods need no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El campo de clase dice &quot;changed&quot; (cambio) o &quot;unchanged&quot; (sin cambio), o bien 1 o 0. Si usa otros valores, indíquelos en los parámetros avanzados. Los métodos clásicos no necesitan muestras.</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Close other programs, or lower the memory budget, and run again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El equipo se quedó sin memoria. Cierre otros programas o reduzca el límite de memoria, y ejecute de nuevo.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space and install again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El disco está lleno. Libere espacio e instale de nuevo.</translation>
    </message>
    <message>
        <source>The disk that holds {folder} is full. Free some space, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El disco que contiene {folder} está lleno. Libere espacio o elija otra carpeta.</translation>
    </message>
    <message>
        <source>The download failed. Check the connection and QGIS&apos;s proxy, or install from a folder of wheels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La descarga falló. Revise la conexión y el proxy de QGIS, o instale desde una carpeta de wheels.</translation>
    </message>
    <message>
        <source>The download&apos;s certificate is not trusted. Ask your administrator for the network&apos;s certificate and name its file in the variable PIP_CERT, or install from a folder of wheels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El certificado de la descarga no es de confianza. Pida a su administrador el certificado de la red e indique su archivo en la variable PIP_CERT, o instale desde una carpeta de wheels.</translation>
    </message>
    <message>
        <source>The edit could not be saved in &quot;{name}&quot;. Check that the disk has room and the file is not locked.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se pudo guardar la edición en &quot;{name}&quot;. Compruebe que hay espacio en el disco y que el archivo no está bloqueado.</translation>
    </message>
    <message>
        <source>The file of &quot;{name}&quot; is missing. Repair or remove the layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falta el archivo de &quot;{name}&quot;. Repare o elimine la capa.</translation>
    </message>
    <message>
        <source>The images have no CRS, so hectares are unknown. Set the minimum mapping unit to 0.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las imágenes no tienen SRC, así que se desconocen las hectáreas. Ponga a 0 la unidad mínima cartografiable.</translation>
    </message>
    <message>
        <source>The images have the size of {scene}, whose reference has {expected} changed and {stable} unchanged pixels. This one has {changed} and {unchanged}. Check which values mean changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las imágenes tienen el tamaño de {scene}, cuya referencia tiene {expected} píxeles de cambio y {stable} sin cambio. Esta tiene {changed} y {unchanged}. Revise qué valores significan cambio.</translation>
    </message>
    <message>
        <source>The images need the bands that the model was trained on.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las imágenes deben tener las bandas con las que se entrenó el modelo.</translation>
    </message>
    <message>
        <source>The last install was interrupted.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La última instalación se interrumpió.</translation>
    </message>
    <message>
        <source>The layer &quot;{name}&quot; cannot be opened. Check its path, or choose another.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se puede abrir la capa &quot;{name}&quot;. Revise su ruta o elija otra.</translation>
    </message>
    <message>
        <source>The map finds {recall} of the real change, and {precision} of what it marks did change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa detecta el {recall} del cambio real, y el {precision} de lo que marca cambió realmente.</translation>
    </message>
    <message>
        <source>The map has no CRS, so areas are in pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa no tiene SRC, así que las superficies están en píxeles.</translation>
    </message>
    <message>
        <source>The map has not been checked independently. Answer check points for an area that can be defended.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa no se ha verificado de forma independiente. Responda puntos de verificación para obtener una superficie defendible.</translation>
    </message>
    <message>
        <source>The map shows change in {changed} of {total} pixels, or {share}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa muestra cambio en {changed} de {total} píxeles, es decir, el {share}.</translation>
    </message>
    <message>
        <source>The map shows change on {changed} ha of {total} ha, or {share}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa muestra cambio en {changed} ha de {total} ha, es decir, el {share}.</translation>
    </message>
    <message>
        <source>The map was compared with reference data at {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa se comparó con datos de referencia en {count} píxeles.</translation>
    </message>
    <message>
        <source>The map was compared with {reference} at {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa se comparó con {reference} en {count} píxeles.</translation>
    </message>
    <message>
        <source>The minimum mapping unit {value} is not an area. Give 0 or more hectares.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La unidad mínima cartografiable {value} no es una superficie. Indique 0 o más hectáreas.</translation>
    </message>
    <message>
        <source>The model sam needs two bands or more, but these images have one. Choose &quot;cva&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El modelo sam necesita dos bandas o más, pero estas imágenes tienen una. Elija &quot;cva&quot;.</translation>
    </message>
    <message>
        <source>The model {model} has no option &quot;{name}&quot;. &quot;changescope models&quot; lists its options.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El modelo {model} no tiene la opción &quot;{name}&quot;. &quot;changescope models&quot; lista sus opciones.</translation>
    </message>
    <message>
        <source>The model {model} learns from samples. Give some, or choose a model that needs none, such as &quot;irmad&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El modelo {model} aprende de muestras. Indique algunas, o elija un modelo que no las necesite, como &quot;irmad&quot;.</translation>
    </message>
    <message>
        <source>The model {model} needs PyTorch, which is not installed. Install it from the ChangeScope panel or with &quot;pip install torch&quot;, or choose the model &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El modelo {model} necesita PyTorch, que no está instalado. Instálelo desde el panel de ChangeScope o con &quot;pip install torch&quot;, o elija el modelo &quot;quick&quot;.</translation>
    </message>
    <message>
        <source>The model {model} needs the same bands on both dates, but these images&apos; bands differ ({before} before, {after} after). Choose matching bands, or the model &quot;irmad&quot; or &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El modelo {model} necesita las mismas bandas en ambas fechas, pero las de estas imágenes difieren ({before} antes, {after} después). Elija bandas que se correspondan, o el modelo &quot;irmad&quot; o &quot;quick&quot;.</translation>
    </message>
    <message>
        <source>The option &quot;{text}&quot; has no value. Write it as NAME=VALUE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La opción &quot;{text}&quot; no tiene valor. Escríbala como NOMBRE=VALOR.</translation>
    </message>
    <message>
        <source>The paper&apos;s overall accuracy and kappa cannot both be right for this scene.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La exactitud global y el kappa del artículo no pueden ser ambos correctos para esta escena.</translation>
    </message>
    <message>
        <source>The papers use {scene} with {expected} bands. This run used {bands}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los artículos usan {scene} con {expected} bandas. Esta ejecución usó {bands}.</translation>
    </message>
    <message>
        <source>The probabilities, the model and the report go into a run folder beside the map: &quot;a_run&quot; for &quot;a.tif&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las probabilidades, el modelo y el informe van a una carpeta de ejecución junto al mapa: &quot;a_run&quot; para &quot;a.tif&quot;.</translation>
    </message>
    <message>
        <source>The protocol would train on {changed} of {all_changed} changed and {unchanged} of {all_unchanged} unchanged pixels. Choose a share or count that takes two or more of each, not all, and at most {most}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El protocolo entrenaría con {changed} de {all_changed} píxeles de cambio y {unchanged} de {all_unchanged} sin cambio. Elija una proporción o un número que tome dos o más de cada clase, no todos, y como máximo {most}.</translation>
    </message>
    <message>
        <source>The samples name only one kind of change, so kinds were not mapped.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las muestras nombran un solo tipo de cambio, así que no se cartografiaron los tipos.</translation>
    </message>
    <message>
        <source>The scheduler at {address} has no worker. Start some with &quot;dask worker&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El planificador de {address} no tiene procesos de trabajo. Inicie alguno con &quot;dask worker&quot;.</translation>
    </message>
    <message>
        <source>The seed cannot be {value}. Give a whole number from 0 up.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La semilla no puede ser {value}. Indique un número entero a partir de 0.</translation>
    </message>
    <message>
        <source>The simulated example, with its samples and its true map:</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El ejemplo simulado, con sus muestras y su mapa verdadero:</translation>
    </message>
    <message>
        <source>The threshold {value} is not a probability. Give a number from 0 to 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El umbral {value} no es una probabilidad. Indique un número de 0 a 1.</translation>
    </message>
    <message>
        <source>The {count} zones with most change. zones.csv has all.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las {count} zonas con más cambio. Todas figuran en zones.csv.</translation>
    </message>
    <message>
        <source>There is no model &quot;{name}&quot;. Choose one of: {choices}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No existe el modelo &quot;{name}&quot;. Elija uno de estos: {choices}.</translation>
    </message>
    <message>
        <source>There is no model to compare. Choose two or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No hay ningún modelo que comparar. Elija dos o más.</translation>
    </message>
    <message>
        <source>These figures hold only where the reference has a class. It is not a random sample of known design, so no interval is given.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas cifras solo valen donde la referencia tiene clase. No es una muestra aleatoria de diseño conocido, así que no se da ningún intervalo.</translation>
    </message>
    <message>
        <source>These images lie far from those that the model was trained on, so the map may be wrong. Verify it with check points, or train on samples drawn on these images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas imágenes difieren mucho de aquellas con las que se entrenó el modelo, así que el mapa puede ser erróneo. Compruébelo con puntos de verificación, o entrene con muestras dibujadas sobre estas imágenes.</translation>
    </message>
    <message>
        <source>This NumPy calculates wrongly here. Upgrade QGIS or NumPy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este NumPy calcula mal en este equipo. Actualice QGIS o NumPy.</translation>
    </message>
    <message>
        <source>This PyTorch cannot use NVIDIA&apos;s driver {version}. Update the driver.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este PyTorch no puede usar el controlador {version} de NVIDIA. Actualice el controlador.</translation>
    </message>
    <message>
        <source>This PyTorch is for the CPU only. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or install a CUDA build of PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este PyTorch es solo para CPU. Elija &quot;Instalar o reparar&quot; en &quot;Instalación&quot;, en el panel de ChangeScope, o instale una versión de PyTorch con CUDA.</translation>
    </message>
    <message>
        <source>This Python is for Intel Macs. A QGIS for Apple silicon trains the networks faster.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este Python es para Mac con Intel. Un QGIS para Apple silicon entrena las redes más rápido.</translation>
    </message>
    <message>
        <source>This estimate from {count} random check points corrects for the map&apos;s errors.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Esta estimación, basada en {count} puntos de verificación aleatorios, corrige los errores del mapa.</translation>
    </message>
    <message>
        <source>This project was saved by a newer ChangeScope. Update the plugin to use its settings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este proyecto se guardó con un ChangeScope más reciente. Actualice el complemento para usar su configuración.</translation>
    </message>
    <message>
        <source>This project&apos;s ChangeScope settings are damaged. Choose the layers again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La configuración de ChangeScope de este proyecto está dañada. Elija de nuevo las capas.</translation>
    </message>
    <message>
        <source>Threshold of probability (empty for the model&apos;s own)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Umbral de probabilidad (vacío para usar el del modelo)</translation>
    </message>
    <message>
        <source>To fit in memory, the network learns from {count} of the {total} labelled pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Para caber en memoria, la red aprende de {count} de los {total} píxeles etiquetados.</translation>
    </message>
    <message>
        <source>Total</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Total</translation>
    </message>
    <message>
        <source>Tracing polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trazando polígonos</translation>
    </message>
    <message>
        <source>Training</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Entrenando</translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the preset &quot;compact&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El entrenamiento se volvió inestable. Pruebe otra semilla o el preajuste &quot;compact&quot;.</translation>
    </message>
    <message>
        <source>Training loss</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pérdida de entrenamiento</translation>
    </message>
    <message>
        <source>Training pixels were left out of the sample, and count in the area as labelled.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los píxeles de entrenamiento se excluyeron de la muestra, y cuentan en la superficie según su etiqueta.</translation>
    </message>
    <message>
        <source>Training pixels were left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyeron los píxeles de entrenamiento.</translation>
    </message>
    <message>
        <source>Training steps, in place of epochs</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasos de entrenamiento, en lugar de épocas</translation>
    </message>
    <message>
        <source>Trains a model on samples, and maps the change between two images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Entrena un modelo con muestras y cartografía el cambio entre dos imágenes.</translation>
    </message>
    <message>
        <source>Trial of a network</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prueba de una red</translation>
    </message>
    <message>
        <source>Trial of the default model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prueba del modelo predeterminado</translation>
    </message>
    <message>
        <source>True: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Real: {name}</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sin responder</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sin cambio</translation>
    </message>
    <message>
        <source>Use the Python of QGIS</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Usar el Python de QGIS</translation>
    </message>
    <message>
        <source>Use this Python…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Usar este Python…</translation>
    </message>
    <message>
        <source>User&apos;s accuracy of change (precision)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exactitud del usuario, cambio (precisión)</translation>
    </message>
    <message>
        <source>User&apos;s accuracy of no change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exactitud del usuario, sin cambio</translation>
    </message>
    <message>
        <source>Value</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Values that mean changed, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores que significan cambio, separados por comas</translation>
    </message>
    <message>
        <source>Values that mean unchanged, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores que significan sin cambio, separados por comas</translation>
    </message>
    <message>
        <source>Versions</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Versiones</translation>
    </message>
    <message>
        <source>Wait for the running task, or cancel it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Espere a que termine la tarea en curso, o cancélela.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Advertencia</translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Advertencia: {text}</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Advertencias</translation>
    </message>
    <message>
        <source>Whether each of the two stages attends along rows or columns</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Si cada una de las dos etapas atiende por filas o por columnas</translation>
    </message>
    <message>
        <source>Whole map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todo el mapa</translation>
    </message>
    <message>
        <source>Write &quot;changed&quot; or &quot;unchanged&quot; in their class field, and add them to the next detection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escriba &quot;changed&quot; (cambio) o &quot;unchanged&quot; (sin cambio) en su campo de clase y añádalos a la próxima detección.</translation>
    </message>
    <message>
        <source>Write &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot; in their class field, and then assess the map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escriba &quot;changed&quot; (cambio), &quot;unchanged&quot; (sin cambio) o &quot;cannot tell&quot; (no se sabe) en su campo de clase, y luego evalúe el mapa.</translation>
    </message>
    <message>
        <source>Writes the points of a run that are most worth labelling next, best first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Guarda los puntos de una ejecución que más conviene etiquetar a continuación, empezando por los mejores.</translation>
    </message>
    <message>
        <source>Writing the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Guardando el mapa</translation>
    </message>
    <message>
        <source>Zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Zones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>Zones, for a table of areas</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zonas, para una tabla de superficies</translation>
    </message>
    <message>
        <source>a cloud mask, or a Fmask, QA_PIXEL or SCL band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>una máscara de nubes, o una banda Fmask, QA_PIXEL o SCL</translation>
    </message>
    <message>
        <source>a file in which every sample is changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>un archivo en el que todas las muestras son de cambio</translation>
    </message>
    <message>
        <source>a file in which every sample is unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>un archivo en el que todas las muestras son sin cambio</translation>
    </message>
    <message>
        <source>also write a network&apos;s attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>guardar también los mapas de atención y de características de una red</translation>
    </message>
    <message>
        <source>also write the change as polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>guardar también el cambio como polígonos</translation>
    </message>
    <message>
        <source>check the installation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>comprobar la instalación</translation>
    </message>
    <message>
        <source>cpu, although there is an {card}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cpu, aunque hay una {card}</translation>
    </message>
    <message>
        <source>do not correct a shift between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>no corregir el desplazamiento entre las fechas</translation>
    </message>
    <message>
        <source>draw a stratified random sample of a map, to verify</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>sortear una muestra aleatoria estratificada de un mapa, para verificarlo</translation>
    </message>
    <message>
        <source>how many cores to use (default: all)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cuántos núcleos usar (predeterminado: todos)</translation>
    </message>
    <message>
        <source>kappa {kappa} on the simulated example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>kappa de {kappa} en el ejemplo simulado</translation>
    </message>
    <message>
        <source>list the models and their options</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>listar los modelos y sus opciones</translation>
    </message>
    <message>
        <source>make a run&apos;s map again with another threshold, or add polygons and zones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>rehacer el mapa de una ejecución con otro umbral, o añadir polígonos y zonas</translation>
    </message>
    <message>
        <source>map another pair with a saved model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cartografiar otro par con un modelo guardado</translation>
    </message>
    <message>
        <source>map the tiles on a dask cluster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cartografiar las teselas en un clúster de dask</translation>
    </message>
    <message>
        <source>measure a map&apos;s accuracy and changed area against check points or a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>medir la exactitud y la superficie de cambio de un mapa con puntos de verificación o una referencia</translation>
    </message>
    <message>
        <source>not installed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>no instalado</translation>
    </message>
    <message>
        <source>polygons outside which nothing is mapped</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polígonos fuera de los cuales no se cartografía nada</translation>
    </message>
    <message>
        <source>polygons, for a table of changed area in each</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polígonos, para una tabla de la superficie de cambio en cada uno</translation>
    </message>
    <message>
        <source>polygons, lines, points or a label raster; may be given more than once</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polígonos, líneas, puntos o un ráster de etiquetas; puede indicarse varias veces</translation>
    </message>
    <message>
        <source>run a paper&apos;s protocol on a pair with a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ejecutar el protocolo de un artículo en un par con referencia</translation>
    </message>
    <message>
        <source>run several models on the same samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ejecutar varios modelos con las mismas muestras</translation>
    </message>
    <message>
        <source>the bands to use, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>las bandas que se usarán, como 1-6,8</translation>
    </message>
    <message>
        <source>the earlier image; the map gets its grid</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la imagen anterior; el mapa toma su cuadrícula</translation>
    </message>
    <message>
        <source>the field that holds the class (default: class)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el campo que contiene la clase (predeterminado: class)</translation>
    </message>
    <message>
        <source>the field that names each zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el campo que nombra cada zona</translation>
    </message>
    <message>
        <source>the field that names kinds of change (default: kind)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el campo que nombra los tipos de cambio (predeterminado: kind)</translation>
    </message>
    <message>
        <source>the folder to write into</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la carpeta de salida</translation>
    </message>
    <message>
        <source>the later image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la imagen posterior</translation>
    </message>
    <message>
        <source>the layer, in a file that has several</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la capa, si el archivo tiene varias</translation>
    </message>
    <message>
        <source>the loss went from {first} to {last}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la pérdida pasó de {first} a {last}</translation>
    </message>
    <message>
        <source>the model.changescope of an earlier run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el model.changescope de una ejecución anterior</translation>
    </message>
    <message>
        <source>the same seed gives the same result</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la misma semilla da el mismo resultado</translation>
    </message>
    <message>
        <source>train a model on samples, and map the change between two images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>entrenar un modelo con muestras y cartografiar el cambio entre dos imágenes</translation>
    </message>
    <message>
        <source>values that mean changed, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>valores que significan cambio, separados por comas</translation>
    </message>
    <message>
        <source>values that mean unchanged, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>valores que significan sin cambio, separados por comas</translation>
    </message>
    <message>
        <source>where the networks run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>dónde se ejecutan las redes</translation>
    </message>
    <message>
        <source>write the points that are most worth labelling next</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>guardar los puntos que más conviene etiquetar a continuación</translation>
    </message>
    <message>
        <source>{before} and {after} have too few clear pixels in common. Check the images, masks and area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} y {after} tienen muy pocos píxeles despejados en común. Revise las imágenes, las máscaras y el área.</translation>
    </message>
    <message>
        <source>{file} cannot be replaced. Close it in QGIS and other programs, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no se puede reemplazar. Ciérrelo en QGIS y en otros programas, o elija otra carpeta.</translation>
    </message>
    <message>
        <source>{file} cannot be written in this format. End its name with {suffix}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no se puede guardar en este formato. Termine su nombre con {suffix}.</translation>
    </message>
    <message>
        <source>{file} does not exist. Check the path.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no existe. Revise la ruta.</translation>
    </message>
    <message>
        <source>{file} has no field &quot;{field}&quot;. Choose one of: {fields}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene el campo &quot;{field}&quot;. Elija uno de estos: {fields}.</translation>
    </message>
    <message>
        <source>{file} has no polygons. Choose a polygon layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene polígonos. Elija una capa de polígonos.</translation>
    </message>
    <message>
        <source>{file} has {count} changed samples but no unchanged one on the images. Draw at least two unchanged polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene {count} muestras de cambio, pero ninguna sin cambio sobre las imágenes. Dibuje al menos dos polígonos sin cambio.</translation>
    </message>
    <message>
        <source>{file} has {count} unchanged samples but no changed one on the images. Draw at least two changed polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene {count} muestras sin cambio, pero ninguna de cambio sobre las imágenes. Dibuje al menos dos polígonos de cambio.</translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} es una entrada y se sobrescribiría. Elija otro nombre.</translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} es una entrada y se sobrescribiría. Elija otra carpeta de salida.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a ChangeScope model. Choose the model.changescope of a finished run.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está dañado o no es un modelo de ChangeScope. Elija el model.changescope de una ejecución terminada.</translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the detection again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} falta o está dañado. Ejecute de nuevo la detección.</translation>
    </message>
    <message>
        <source>{file} is not part of the example and would be overwritten. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no forma parte del ejemplo y se sobrescribiría. Elija otra carpeta de salida.</translation>
    </message>
    <message>
        <source>{file} names {count} kinds of change, and the limit is {limit}. Merge some, or clear the field.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} nombra {count} tipos de cambio, y el límite es {limit}. Fusione algunos o vacíe el campo.</translation>
    </message>
    <message>
        <source>{file} unpacks to more than {limit} MB, which no ChangeScope model does. Choose another.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ocupa más de {limit} MB al descomprimirse, más que cualquier modelo de ChangeScope. Elija otro.</translation>
    </message>
    <message>
        <source>{file}: these features lie under cloud or on no data, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estos objetos están bajo nubes o donde no hay datos, y se excluyeron: {ids}.</translation>
    </message>
    <message>
        <source>{folder} is a file, not a folder. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} es un archivo, no una carpeta. Elija otra carpeta de salida.</translation>
    </message>
    <message>
        <source>{folder} is read-only or cannot be made. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} es de solo lectura o no se puede crear. Elija otra carpeta de salida.</translation>
    </message>
    <message>
        <source>{model} was left out. {reason}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyó {model}. {reason}</translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Choose one of: {choices}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} no puede ser &quot;{value}&quot;. Elija entre: {choices}.</translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Give a whole number from 1 up.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} no puede ser &quot;{value}&quot;. Indique un número entero a partir de 1.</translation>
    </message>
    <message>
        <source>{problem}. See &quot;{command} --help&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{problem}. Consulte &quot;{command} --help&quot;.</translation>
    </message>
    <message>
        <source>{size} GB, {cores} processor cores</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{size} GB, {cores} núcleos de procesador</translation>
    </message>
    <message>
        <source>{time} left</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>quedan {time}</translation>
    </message>
    <message>
        <source>{value} is given as both changed and unchanged for {source}. Keep it in one class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{value} figura a la vez como cambio y como sin cambio para {source}. Déjelo en una sola clase.</translation>
    </message>
    <message>
        <source>A raster or vector layer of what really changed, or answered check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Una capa ráster o vectorial de lo que cambió realmente, o puntos de verificación respondidos.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Responder</translation>
    </message>
    <message>
        <source>Answer random points to get the real accuracy, and the area with its interval.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Responda puntos aleatorios para obtener la exactitud real y la superficie con su intervalo.</translation>
    </message>
    <message>
        <source>Apply model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aplicar modelo</translation>
    </message>
    <message>
        <source>Apply to other images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aplicar a otras imágenes</translation>
    </message>
    <message>
        <source>Ask for {fewest} to {most} check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pida de {fewest} a {most} puntos de verificación.</translation>
    </message>
    <message>
        <source>Assess</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Evaluar</translation>
    </message>
    <message>
        <source>Band {number} of {file} is empty, but the model needs it. Train a model without that band.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La banda {number} de {file} está vacía, pero el modelo la necesita. Entrene un modelo sin esa banda.</translation>
    </message>
    <message>
        <source>Bands left out of {file}: {bands} ({reason}).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas excluidas de {file}: {bands} ({reason}).</translation>
    </message>
    <message>
        <source>Change is so rare here that {count} points will probably not reach ±{precision} of its area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El cambio es aquí tan escaso que {count} puntos probablemente no alcancen un margen de ±{precision} de su superficie.</translation>
    </message>
    <message>
        <source>Check points answered &quot;cannot tell&quot; were left out: {count}. The changed share would be {least} if none of them changed, and {most} if all did.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Puntos de verificación excluidos por la respuesta &quot;No se sabe&quot; (&quot;cannot tell&quot;): {count}. La proporción de cambio sería {least} si ninguno hubiera cambiado, y {most} si hubieran cambiado todos.</translation>
    </message>
    <message>
        <source>Check points on training pixels were left out of the accuracy: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Puntos de verificación excluidos de la exactitud por caer en píxeles de entrenamiento: {count}.</translation>
    </message>
    <message>
        <source>Choose a map and a reference.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Elija un mapa y una referencia.</translation>
    </message>
    <message>
        <source>Choose a model file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Elija un archivo de modelo.</translation>
    </message>
    <message>
        <source>Cloud and shadow are left out, by the {coding} codes in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyen nubes y sombras, según los códigos {coding} de {file}.</translation>
    </message>
    <message>
        <source>Compare with a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparar con una referencia</translation>
    </message>
    <message>
        <source>Draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sortear</translation>
    </message>
    <message>
        <source>Draw check points first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Primero sortee puntos de verificación.</translation>
    </message>
    <message>
        <source>Drawing check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sorteando puntos de verificación</translation>
    </message>
    <message>
        <source>Enough for a margin</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Según el margen</translation>
    </message>
    <message>
        <source>Expect a margin of roughly ±{margin} of the changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cabe esperar un margen aproximado de ±{margin} de la superficie de cambio.</translation>
    </message>
    <message>
        <source>Fill the field &quot;class&quot; with &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot;, then run &quot;changescope assess&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rellene el campo &quot;class&quot; con &quot;changed&quot; (cambio), &quot;unchanged&quot; (sin cambio) o &quot;cannot tell&quot; (no se sabe), y ejecute &quot;changescope assess&quot;.</translation>
    </message>
    <message>
        <source>Finish the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acabar el mapa</translation>
    </message>
    <message>
        <source>Give the precision as a share of the changed area, such as 0.2 for ±20%.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indique la precisión como proporción de la superficie de cambio, como 0.2 para ±20%.</translation>
    </message>
    <message>
        <source>Half the 95% interval, as a share of the changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La mitad del intervalo del 95%, como proporción de la superficie de cambio.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has more cells than the header. Put values with commas in quotes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La línea {line} de {file} tiene más celdas que la cabecera. Ponga entre comillas los valores con comas.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has “{value}” for its place. Write coordinates as plain numbers.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La línea {line} de {file} tiene “{value}” como ubicación. Escriba las coordenadas como simples números.</translation>
    </message>
    <message>
        <source>Lower finds more change. Higher gives fewer false alarms.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Más bajo detecta más cambio. Más alto da menos falsas alarmas.</translation>
    </message>
    <message>
        <source>Map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Maps {before} and {after} without training. Choose other images in step 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartografía {before} y {after} sin entrenar. Elija otras imágenes en el paso 1.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Measuring the accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Midiendo la exactitud</translation>
    </message>
    <message>
        <source>Model&apos;s threshold</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Umbral del modelo</translation>
    </message>
    <message>
        <source>Needed only where the classes are not 1 and 0, or plain words. Put commas between values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo hace falta si las clases no son 1 y 0 ni palabras claras. Separe los valores con comas.</translation>
    </message>
    <message>
        <source>No separate blocks {gap} pixels apart have both classes. Try a smaller gap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No hay bloques separados por {gap} píxeles que tengan ambas clases. Pruebe una separación menor.</translation>
    </message>
    <message>
        <source>Not saved yet. Areas and check points still use the saved map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aún sin guardar. Las superficies y los puntos de verificación siguen usando el mapa guardado.</translation>
    </message>
    <message>
        <source>Not scored</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sin evaluar</translation>
    </message>
    <message>
        <source>Only {count} of the {total} check points in {file} say &quot;changed&quot; or &quot;unchanged&quot;. Answer more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo {count} de los {total} puntos de verificación de {file} dicen &quot;changed&quot; o &quot;unchanged&quot;. Responda más.</translation>
    </message>
    <message>
        <source>Only {percent}% of the pixels are clear on both dates. Check that the masks mark cloud, not ground.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo el {percent}% de los píxeles está despejado en ambas fechas. Compruebe que las máscaras marcan las nubes y no el terreno.</translation>
    </message>
    <message>
        <source>Open report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir informe</translation>
    </message>
    <message>
        <source>Points that were added to {file} by hand are not random, and were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los puntos añadidos a mano a {file} no son aleatorios y se excluyeron: {count}.</translation>
    </message>
    <message>
        <source>Polygons, such as districts, for a table of the changed area in each.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígonos, como distritos, para una tabla de la superficie de cambio en cada uno.</translation>
    </message>
    <message>
        <source>Polygons: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígonos: {file}</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Random pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Píxeles aleatorios</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Leyendo el mapa</translation>
    </message>
    <message>
        <source>Reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Reference pixels where the map has no data were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Píxeles de referencia excluidos por caer donde el mapa no tiene datos: {count}.</translation>
    </message>
    <message>
        <source>Save map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Guardar mapa</translation>
    </message>
    <message>
        <source>Separate blocks</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bloques separados</translation>
    </message>
    <message>
        <source>Set it to 0 to choose a margin instead.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ponga 0 para elegir un margen en su lugar.</translation>
    </message>
    <message>
        <source>Smallest patch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mancha mínima</translation>
    </message>
    <message>
        <source>The bands of {before} and {after} do not correspond, so each date keeps its own.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las bandas de {before} y {after} no se corresponden, así que cada fecha conserva las suyas.</translation>
    </message>
    <message>
        <source>The file model.changescope in the folder of a run.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El archivo model.changescope de la carpeta de una ejecución.</translation>
    </message>
    <message>
        <source>The layer {layer} of {file} is used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se usa la capa {layer} de {file}.</translation>
    </message>
    <message>
        <source>The map covers only the overlap of {before} and {after}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa solo cubre la superposición de {before} y {after}.</translation>
    </message>
    <message>
        <source>The map has changed, so its assessment was removed. Assess it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa ha cambiado, así que se eliminó su evaluación. Evalúelo de nuevo.</translation>
    </message>
    <message>
        <source>The map has room for only {count} check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>En el mapa solo caben {count} puntos de verificación.</translation>
    </message>
    <message>
        <source>The map was trained on the check points of {file}, so they cannot test it. Draw new ones.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa se entrenó con los puntos de verificación de {file}, así que no sirven para evaluarlo. Sortee otros.</translation>
    </message>
    <message>
        <source>The minimum mapping unit. Smaller patches of change are removed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La unidad mínima cartografiable. Las manchas de cambio menores se eliminan.</translation>
    </message>
    <message>
        <source>The model file&apos;s list of bands is damaged. Train the model again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La lista de bandas del archivo del modelo está dañada. Entrene de nuevo el modelo.</translation>
    </message>
    <message>
        <source>The model looks {reach} pixels around, so it still sees across the gap of {gap}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El modelo abarca {reach} píxeles a su alrededor, así que aún ve más allá de la separación de {gap}.</translation>
    </message>
    <message>
        <source>The paper prints no figure for this version of the scene and this amount of training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El artículo no da ninguna cifra para esta versión de la escena y esta cantidad de entrenamiento.</translation>
    </message>
    <message>
        <source>The samples are very large. An even choice of {count} of their pixels is used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las muestras son muy grandes. Se usa una selección uniforme de {count} de sus píxeles.</translation>
    </message>
    <message>
        <source>The sampling design in {file} was edited or mixed with another. Use a copy in which only the class differs.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El diseño de muestreo de {file} se editó o se mezcló con otro. Use una copia en la que solo difiera la clase.</translation>
    </message>
    <message>
        <source>The seed must be 0 or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La semilla debe ser 0 o mayor.</translation>
    </message>
    <message>
        <source>The separate blocks held fewer training pixels than the protocol asks for.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los bloques separados tenían menos píxeles de entrenamiento de los que pide el protocolo.</translation>
    </message>
    <message>
        <source>There is no data here. Click where both images are clear.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aquí no hay datos. Haga clic donde ambas imágenes estén despejadas.</translation>
    </message>
    <message>
        <source>These check points were moved, so their answers were left out: {points}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estos puntos de verificación se movieron, por lo que se excluyeron sus respuestas: {points}.</translation>
    </message>
    <message>
        <source>This map was made from {before} and {after}. Choose those images to answer its check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este mapa se hizo con {before} y {after}. Elija esas imágenes para responder sus puntos de verificación.</translation>
    </message>
    <message>
        <source>This run&apos;s map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa de esta ejecución</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Threshold preview (not saved)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vista previa del umbral (sin guardar)</translation>
    </message>
    <message>
        <source>Threshold: {value}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Umbral: {value}</translation>
    </message>
    <message>
        <source>Unanswered check points: {count}. The figures hold only if the others were answered in order.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Puntos de verificación sin responder: {count}. Las cifras solo valen si los demás se respondieron en orden.</translation>
    </message>
    <message>
        <source>Values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Values of the map that mean changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores del mapa que significan cambio</translation>
    </message>
    <message>
        <source>Values of the map that mean unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores del mapa que significan sin cambio</translation>
    </message>
    <message>
        <source>Zone name</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nombre de zona</translation>
    </message>
    <message>
        <source>Zones: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zonas: {file}</translation>
    </message>
    <message>
        <source>a .gpkg, .geojson or .shp file to write</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el archivo .gpkg, .geojson o .shp de salida</translation>
    </message>
    <message>
        <source>a mask of unchanged pixels, if REFERENCE marks only change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>una máscara de píxeles sin cambio, si REFERENCE solo marca el cambio</translation>
    </message>
    <message>
        <source>answered check points, or a raster or vector layer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>puntos de verificación respondidos, o una capa ráster o vectorial</translation>
    </message>
    <message>
        <source>constant</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>constantes</translation>
    </message>
    <message>
        <source>default: the model&apos;s own, or cdformer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>predeterminado: el del propio modelo, o cdformer</translation>
    </message>
    <message>
        <source>empty</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>vacías</translation>
    </message>
    <message>
        <source>how many points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cuántos puntos</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>sin elegir</translation>
    </message>
    <message>
        <source>not usable on the other date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>inutilizables en la otra fecha</translation>
    </message>
    <message>
        <source>on the bad-band list</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>en la lista de bandas defectuosas</translation>
    </message>
    <message>
        <source>pure noise</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>solo ruido</translation>
    </message>
    <message>
        <source>quality or transparency band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>banda de calidad o de transparencia</translation>
    </message>
    <message>
        <source>the folder of a finished run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la carpeta de una ejecución terminada</translation>
    </message>
    <message>
        <source>the folder of a finished run, or any change raster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la carpeta de una ejecución terminada, o cualquier ráster de cambio</translation>
    </message>
    <message>
        <source>the raster&apos;s values that mean changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>los valores del ráster que significan cambio</translation>
    </message>
    <message>
        <source>the raster&apos;s values that mean unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>los valores del ráster que significan sin cambio</translation>
    </message>
    <message>
        <source>the true map: a raster, polygons or a .mat file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el mapa verdadero: un ráster, polígonos o un archivo .mat</translation>
    </message>
    <message>
        <source>train on this many pixels of each class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>entrenar con este número de píxeles de cada clase</translation>
    </message>
    <message>
        <source>train on this share of each class, such as 0.03</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>entrenar con esta proporción de cada clase, como 0.03</translation>
    </message>
    <message>
        <source>{after} was warped onto the grid of {before}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{after} se remuestreó a la cuadrícula de {before}.</translation>
    </message>
    <message>
        <source>{answered} of {total} points are answered.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Puntos respondidos: {answered} de {total}.</translation>
    </message>
    <message>
        <source>{before} and {after} are the same image. Choose images of two dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} y {after} son la misma imagen. Elija imágenes de dos fechas.</translation>
    </message>
    <message>
        <source>{before} and {after} do not overlap. Check that they show the same place, and their CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} y {after} no se superponen. Compruebe que muestran el mismo lugar y revise sus SRC.</translation>
    </message>
    <message>
        <source>{before} and {after} have no pixel with data on both dates. Check their masks, no data and area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} y {after} no tienen ningún píxel con datos en ambas fechas. Revise sus máscaras, sus valores sin datos y el área.</translation>
    </message>
    <message>
        <source>{count} bands were matched by wavelength.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se emparejaron {count} bandas por longitud de onda.</translation>
    </message>
    <message>
        <source>{count} check points: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} puntos de verificación: {file}</translation>
    </message>
    <message>
        <source>{file} cannot have the class “{value}”. Give changed or unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no puede tener la clase “{value}”. Indique changed o unchanged.</translation>
    </message>
    <message>
        <source>{file} covers no part of the images. Check its place and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no cubre ninguna parte de las imágenes. Revise su ubicación y su SRC.</translation>
    </message>
    <message>
        <source>{file} covers only pixels that the map was trained on. Use other data, or check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} solo cubre píxeles con los que se entrenó el mapa. Use otros datos o puntos de verificación.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {bands} bands or {pixels} pixels. Use a part of it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} supera el límite de {bands} bandas o {pixels} píxeles. Use solo una parte.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {count} features. Use a selection of them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} supera el límite de {count} objetos. Use una selección de ellos.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {count} values in a MATLAB array. Save it as GeoTIFF or ENVI.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} supera el límite de {count} valores en una matriz de MATLAB. Guárdelo como GeoTIFF o ENVI.</translation>
    </message>
    <message>
        <source>{file} has bands 1 to {count}, so “{bands}” cannot be used. Give numbers such as 1-3,5.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene las bandas 1 a {count}, así que no se puede usar “{bands}”. Indique números como 1-3,5.</translation>
    </message>
    <message>
        <source>{file} has no CRS. It is taken to be {crs}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene SRC. Se supone que es {crs}.</translation>
    </message>
    <message>
        <source>{file} has no columns of coordinates. Name them x and y, or longitude and latitude, or WKT.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene columnas de coordenadas. Llámelas &quot;x&quot; e &quot;y&quot;, o &quot;longitude&quot; y &quot;latitude&quot;, o &quot;WKT&quot;.</translation>
    </message>
    <message>
        <source>{file} has no data. Choose another map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene datos. Elija otro mapa.</translation>
    </message>
    <message>
        <source>{file} has no field “{field}”. Choose one of its fields: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene el campo “{field}”. Elija uno de sus campos: {names}.</translation>
    </message>
    <message>
        <source>{file} has no georeferencing. The images are of one size, and are taken as aligned.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene georreferenciación. Las imágenes son del mismo tamaño y se suponen alineadas.</translation>
    </message>
    <message>
        <source>{file} has no layer with geometry. Choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene ninguna capa con geometría. Elija otro archivo.</translation>
    </message>
    <message>
        <source>{file} has no layer {layer}. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene la capa {layer}. Elija una de estas: {names}.</translation>
    </message>
    <message>
        <source>{file} has no usable band where the images overlap: all are empty or constant. Check the file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene ninguna banda utilizable donde las imágenes se superponen: todas están vacías o son constantes. Revise el archivo.</translation>
    </message>
    <message>
        <source>{file} has no variable {name}. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene la variable {name}. Elija una de estas: {names}.</translation>
    </message>
    <message>
        <source>{file} has only one class, so most figures mean little.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} solo tiene una clase, así que la mayoría de las cifras dicen poco.</translation>
    </message>
    <message>
        <source>{file} has several layers ({names}). Choose one, as in “{example}”.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene varias capas ({names}). Elija una, como en “{example}”.</translation>
    </message>
    <message>
        <source>{file} has strata but no sampling design, so its points are not weighted by area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene estratos pero no diseño de muestreo, así que sus puntos no se ponderan por superficie.</translation>
    </message>
    <message>
        <source>{file} has the values {values}, so it is no mask of one class. Say which mean changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene los valores {values}, así que no es una máscara de una sola clase. Indique cuáles significan cambio.</translation>
    </message>
    <message>
        <source>{file} has too few pixels outside the training samples to draw check points. Map a larger area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene muy pocos píxeles fuera de las muestras de entrenamiento para sortear puntos de verificación. Cartografíe un área mayor.</translation>
    </message>
    <message>
        <source>{file} has {count} bands that do not match the {needed} that the model was trained on. Use images of the same sensor, or choose the bands.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene {count} bandas que no se corresponden con las {needed} con las que se entrenó el modelo. Use imágenes del mismo sensor o elija las bandas.</translation>
    </message>
    <message>
        <source>{file} holds answers or other data, and is never overwritten. Choose another file name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} contiene respuestas u otros datos, y nunca se sobrescribe. Elija otro nombre de archivo.</translation>
    </message>
    <message>
        <source>{file} holds no image. Choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no contiene ninguna imagen. Elija otro archivo.</translation>
    </message>
    <message>
        <source>{file} holds several rasters ({names}). Choose one, as in {example}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} contiene varios rásteres ({names}). Elija uno, como en {example}.</translation>
    </message>
    <message>
        <source>{file} is a header with no data file beside it. Choose the data file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} es una cabecera sin archivo de datos a su lado. Elija el archivo de datos.</translation>
    </message>
    <message>
        <source>{file} is not a MATLAB file that can be read, or is damaged. Save it again from MATLAB.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no es un archivo de MATLAB legible o está dañado. Guárdelo de nuevo desde MATLAB.</translation>
    </message>
    <message>
        <source>{file} is not a map of classes. Choose a raster with one band and a few values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no es un mapa de clases. Elija un ráster con una banda y pocos valores.</translation>
    </message>
    <message>
        <source>{file} is not a raster that can be read, or is damaged. Check that it opens in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no es un ráster legible o está dañado. Compruebe que se abre en QGIS.</translation>
    </message>
    <message>
        <source>{file} is not a vector layer that can be read, or is damaged. Check that it opens in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no es una capa vectorial legible o está dañado. Compruebe que se abre en QGIS.</translation>
    </message>
    <message>
        <source>{file} is truncated or damaged. Copy or download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está incompleto o dañado. Cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>{file} is {size} pixels, not {wanted}, and without georeferencing on both they cannot be aligned. Georeference them, or cut them to one size.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} mide {size} píxeles, no {wanted}, y las imágenes no se pueden alinear si no están ambas georreferenciadas. Georreferéncielas o recórtelas al mismo tamaño.</translation>
    </message>
    <message>
        <source>{file} lacks its .shx file. Copy all the files of the shapefile together.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A {file} le falta su archivo .shx. Copie juntos todos los archivos del shapefile.</translation>
    </message>
    <message>
        <source>{file} must end in .gpkg, .geojson or .shp.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} debe terminar en .gpkg, .geojson o .shp.</translation>
    </message>
    <message>
        <source>{file} was drawn for another map of this area. The figures hold only if both maps are of the same dates, and this one was not tuned to the answers.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} se sorteó para otro mapa de esta área. Las cifras solo valen si ambos mapas son de las mismas fechas y este no se ajustó a las respuestas.</translation>
    </message>
    <message>
        <source>{file} was drawn for another map, of other images or another area. Draw check points for this one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} se sorteó para otro mapa, de otras imágenes o de otra área. Sortee puntos de verificación para este.</translation>
    </message>
    <message>
        <source>{file} was made by a newer ChangeScope. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} se creó con un ChangeScope más reciente. Actualice el complemento.</translation>
    </message>
    <message>
        <source>{file} was shifted by {columns} columns and {rows} rows. This was corrected.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tenía un desplazamiento de {columns} columnas y {rows} filas. Se corrigió.</translation>
    </message>
    <message>
        <source>{file}: these features have no class, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estos objetos no tienen clase y se excluyeron: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features have no geometry, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estos objetos no tienen geometría y se excluyeron: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features lie outside the images, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estos objetos están fuera de las imágenes y se excluyeron: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features overlap but disagree, so their shared pixels were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estos objetos se superponen pero se contradicen, así que se excluyeron sus píxeles comunes: {ids}.</translation>
    </message>
    <message>
        <source>{folder} holds another run, whose report would be lost. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contiene otra ejecución, cuyo informe se perdería. Elija otra carpeta de salida.</translation>
    </message>
    <message>
        <source>{folder} holds band {name} more than once ({files}). Keep one image in each folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contiene la banda {name} más de una vez ({files}). Deje una sola imagen en cada carpeta.</translation>
    </message>
    <message>
        <source>{folder} holds no band files of one image. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} no contiene archivos de bandas de una imagen. Elija otra carpeta.</translation>
    </message>
    <message>
        <source>{folder} is not one image: {name} has several bands or covers other ground. Choose one file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} no es una sola imagen: {name} tiene varias bandas o cubre otro terreno. Elija un archivo.</translation>
    </message>
    <message>
        <source>{folder} is not the folder of a finished run. Choose one that holds probability.tif and report.json.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} no es la carpeta de una ejecución terminada. Elija una que contenga probability.tif y report.json.</translation>
    </message>
    <message>
        <source>{model} in its paper, on {scene}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} en su artículo, con {scene}</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no-data values that only QGIS knows. Export it, and choose the copy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; tiene valores sin datos que solo QGIS conoce. Exporte la capa y elija la copia.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a scratch layer, and is lost when QGIS closes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; es una capa borrador temporal y se pierde al cerrar QGIS.</translation>
    </message>
    <message>
        <source>A model trained without this sample gives it the other class. Look at it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un modelo entrenado sin esta muestra le asigna la otra clase. Revísela.</translation>
    </message>
    <message>
        <source>A new layer, when you draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Capa nueva, al dibujar</translation>
    </message>
    <message>
        <source>Add this map to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Añadir este mapa al proyecto</translation>
    </message>
    <message>
        <source>After (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Después (simulada)</translation>
    </message>
    <message>
        <source>After bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas después</translation>
    </message>
    <message>
        <source>After each edit, show the change that Quick finds in view</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tras cada edición, mostrar el cambio que Rápido detecta en la vista</translation>
    </message>
    <message>
        <source>After mask</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Máscara después</translation>
    </message>
    <message>
        <source>All usable bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todas las utilizables</translation>
    </message>
    <message>
        <source>Ask for 1 to {most} points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pida de 1 a {most} puntos.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Band numbers, such as 1-6, 8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Números de banda, como 1-6, 8</translation>
    </message>
    <message>
        <source>Bands, cloud masks and area of interest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas, máscaras de nubes y área de interés</translation>
    </message>
    <message>
        <source>Before (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Antes (simulada)</translation>
    </message>
    <message>
        <source>Before bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas antes</translation>
    </message>
    <message>
        <source>Before mask</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Máscara antes</translation>
    </message>
    <message>
        <source>Cancelled. Earlier results are untouched.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cancelado. Los resultados anteriores siguen intactos.</translation>
    </message>
    <message>
        <source>Cascade, for large images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cascada (imágenes grandes)</translation>
    </message>
    <message>
        <source>Change magnitude</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Magnitud del cambio</translation>
    </message>
    <message>
        <source>Choose two or more models.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Elija dos o más modelos.</translation>
    </message>
    <message>
        <source>Choosing points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eligiendo puntos</translation>
    </message>
    <message>
        <source>Class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Click Install in step 3 first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Primero haga clic en Instalar, en el paso 3.</translation>
    </message>
    <message>
        <source>Click a pixel to take the similar ones around it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Haga clic en un píxel para tomar los similares de su alrededor.</translation>
    </message>
    <message>
        <source>Click each corner, and right-click to finish.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Haga clic en cada vértice, y clic derecho para terminar.</translation>
    </message>
    <message>
        <source>Close</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Cloud and shadow: polygons, a mask or a quality band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nubes y sombras: polígonos, una máscara o una banda de calidad</translation>
    </message>
    <message>
        <source>Colours</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Colores</translation>
    </message>
    <message>
        <source>Compact: for a few polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Compacto: pocos polígonos</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparar…</translation>
    </message>
    <message>
        <source>Default</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Predeterminado</translation>
    </message>
    <message>
        <source>Details are in the Log Messages panel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los detalles están en el panel Mensajes de registro.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Doubtful samples: {count}. See the list.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Muestras dudosas: {count}. Vea la lista.</translation>
    </message>
    <message>
        <source>Drag a line between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Arrastrar una línea entre las fechas</translation>
    </message>
    <message>
        <source>Draw samples of this class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dibujar muestras de esta clase</translation>
    </message>
    <message>
        <source>Each network takes minutes, and the other models seconds.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cada red tarda minutos; los demás modelos, segundos.</translation>
    </message>
    <message>
        <source>False colour</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falso color</translation>
    </message>
    <message>
        <source>False colour needs a near-infrared band of known wavelength in both images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El falso color necesita una banda de infrarrojo cercano de longitud de onda conocida en ambas imágenes.</translation>
    </message>
    <message>
        <source>Find doubtful</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Buscar dudosas</translation>
    </message>
    <message>
        <source>Flag samples that a model trained without them contradicts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Señalar las muestras a las que contradice un modelo entrenado sin ellas</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alternar</translation>
    </message>
    <message>
        <source>Folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Freehand</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A mano</translation>
    </message>
    <message>
        <source>From a stratified random sample of the map, weighted by area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A partir de una muestra aleatoria estratificada del mapa, ponderada por superficie.</translation>
    </message>
    <message>
        <source>Give it the other class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Asignarle la otra clase</translation>
    </message>
    <message>
        <source>Grey bands are not used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las bandas en gris no se usan.</translation>
    </message>
    <message>
        <source>Grow</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Crecer</translation>
    </message>
    <message>
        <source>Hints</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Hold the button down, and draw an outline.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mantenga pulsado el botón y dibuje un contorno.</translation>
    </message>
    <message>
        <source>Kind field</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Campo de tipo</translation>
    </message>
    <message>
        <source>List</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Live preview</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Load example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cargar ejemplo</translation>
    </message>
    <message>
        <source>Manual</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Move the cursor over the map, or select a sample in the list.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mueva el cursor sobre el mapa o seleccione una muestra en la lista.</translation>
    </message>
    <message>
        <source>Name its kind of change…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nombrar su tipo de cambio…</translation>
    </message>
    <message>
        <source>Name the kinds of change to get a map of them too</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nombre los tipos de cambio para obtener también un mapa de ellos</translation>
    </message>
    <message>
        <source>New sample layer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nueva capa de muestras</translation>
    </message>
    <message>
        <source>No result yet. Click Run to map the change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aún no hay resultado. Haga clic en Ejecutar para cartografiar el cambio.</translation>
    </message>
    <message>
        <source>No sample looks doubtful.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ninguna muestra parece dudosa.</translation>
    </message>
    <message>
        <source>Off</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No</translation>
    </message>
    <message>
        <source>On</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sí</translation>
    </message>
    <message>
        <source>One layer per class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Una capa por clase</translation>
    </message>
    <message>
        <source>Only the first {count} are listed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo se listan las primeras {count}.</translation>
    </message>
    <message>
        <source>Open a simulated pair of images with samples, ready to run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir un par de imágenes simuladas con muestras, listo para ejecutar</translation>
    </message>
    <message>
        <source>Open an image…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir una imagen…</translation>
    </message>
    <message>
        <source>Open folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir carpeta</translation>
    </message>
    <message>
        <source>Optional, such as built or flooded</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Opcional: construido, inundado…</translation>
    </message>
    <message>
        <source>Paper: as published</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Artículo: como se publicó</translation>
    </message>
    <message>
        <source>Plot the pixel under the cursor, or the selected sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Representar el píxel bajo el cursor o la muestra seleccionada</translation>
    </message>
    <message>
        <source>Points: {count}, in {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Puntos: {count}, en {file}</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>QGIS cannot show &quot;{name}&quot;. Convert it to a GeoTIFF.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>QGIS no puede mostrar &quot;{name}&quot;. Conviértalo a GeoTIFF.</translation>
    </message>
    <message>
        <source>Result</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ejecutar</translation>
    </message>
    <message>
        <source>Run several models on the same samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ejecutar varios modelos con las mismas muestras</translation>
    </message>
    <message>
        <source>Sample {id}: mean and spread of {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Muestra {id}: media y dispersión de {count} píxeles.</translation>
    </message>
    <message>
        <source>Samples (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Muestras (simuladas)</translation>
    </message>
    <message>
        <source>Selected features only</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo objetos seleccionados</translation>
    </message>
    <message>
        <source>Selected features, and one layer per class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Objetos seleccionados y una capa por clase</translation>
    </message>
    <message>
        <source>Show both dates with the same bands and stretch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mostrar ambas fechas con las mismas bandas y el mismo realce</translation>
    </message>
    <message>
        <source>Show where the dates differ most</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mostrar dónde difieren más las fechas</translation>
    </message>
    <message>
        <source>Skip</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Saltar</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Iniciando…</translation>
    </message>
    <message>
        <source>Suggest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sugerir</translation>
    </message>
    <message>
        <source>Suggested spots</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lugares sugeridos</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cortina</translation>
    </message>
    <message>
        <source>Switch between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasar de una fecha a la otra</translation>
    </message>
    <message>
        <source>The images have changed since {folder} was made. Run the detection again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las imágenes han cambiado desde que se creó {folder}. Ejecute de nuevo la detección.</translation>
    </message>
    <message>
        <source>The layers&apos; own styles</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estilos propios de las capas</translation>
    </message>
    <message>
        <source>The model&apos;s options, the folder for results, and set-up</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Opciones del modelo, carpeta de resultados e instalación</translation>
    </message>
    <message>
        <source>The pixel under the cursor.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El píxel bajo el cursor.</translation>
    </message>
    <message>
        <source>The same seed gives the same map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La misma semilla da el mismo mapa</translation>
    </message>
    <message>
        <source>The sample is saved, but the layer&apos;s filter hides it, so it is not used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La muestra está guardada, pero el filtro de la capa la oculta, así que no se usa.</translation>
    </message>
    <message>
        <source>This model needs PyTorch. Install it in step 3, or choose Quick.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este modelo necesita PyTorch. Instálelo en el paso 3 o elija Rápido.</translation>
    </message>
    <message>
        <source>This model&apos;s own options</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Opciones de este modelo</translation>
    </message>
    <message>
        <source>This sample lies where the images have no data.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Esta muestra está donde las imágenes no tienen datos.</translation>
    </message>
    <message>
        <source>Time</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>True colour</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Color natural</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Actualizando…</translation>
    </message>
    <message>
        <source>Using your own Python.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se usa su propio Python.</translation>
    </message>
    <message>
        <source>Walk through the spots that are most worth labelling</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Recorrer los lugares que más conviene etiquetar</translation>
    </message>
    <message>
        <source>Where new sample layers and results are saved</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dónde se guardan las nuevas capas de muestras y los resultados</translation>
    </message>
    <message>
        <source>Zoom in to preview the whole view.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acerque el mapa para previsualizar toda la vista.</translation>
    </message>
    <message>
        <source>Zoom to the sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zoom a la muestra</translation>
    </message>
    <message>
        <source>Zoom to, relabel and delete samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hacer zoom a las muestras, reetiquetarlas y eliminarlas</translation>
    </message>
    <message>
        <source>about {time} left</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>quedan aprox. {time}</translation>
    </message>
    <message>
        <source>band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>banda</translation>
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
        <translation>A {file} le falta una clase donde las imágenes tienen datos. Indique sus valores con --changed y --unchanged.</translation>
    </message>
    <message>
        <source>{file} seems shifted by {columns} columns and {rows} rows, and was not moved. Edges may show as change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} parece tener un desplazamiento de {columns} columnas y {rows} filas, que no se corrigió. Los bordes pueden aparecer como cambio.</translation>
    </message>
    <message>
        <source>Align the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alinear las fechas</translation>
    </message>
    <message>
        <source>Quick classifies the clear pixels, and the network only the uncertain ones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rápido clasifica los píxeles claros, y la red solo los inciertos</translation>
    </message>
    <message>
        <source>Cross-validate a network on all folds (slower)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Validación cruzada de la red en todas las particiones (más lento)</translation>
    </message>
    <message>
        <source>Run the network only where the quick model is uncertain</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aplicar la red solo donde el modelo Rápido es incierto</translation>
    </message>
    <message>
        <source>an option of the model, as &quot;changescope models&quot; lists them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>una opción del modelo, de las que enumera &quot;changescope models&quot;</translation>
    </message>
    <message>
        <source>cross-validate the networks on all folds (slower)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>validación cruzada de las redes en todas las particiones (más lento)</translation>
    </message>
    <message>
        <source>how many random splits to train and test on</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cuántas divisiones aleatorias se usan para entrenar y probar</translation>
    </message>
    <message>
        <source>run the network only where the quick model is uncertain</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>aplicar la red solo donde el modelo Rápido es incierto</translation>
    </message>
    <message>
        <source>the buffer between training and test blocks, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la separación entre los bloques de entrenamiento y de prueba, en píxeles</translation>
    </message>
    <message>
        <source>the margin of error to aim for, as a share of the changed area (default: 0.2)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el margen de error deseado, como proporción del área con cambio (por defecto: 0.2)</translation>
    </message>
    <message>
        <source>the models, with commas between them (default: all but the networks)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>los modelos, separados por comas (por defecto: todos salvo las redes)</translation>
    </message>
    <message>
        <source>All models were tested on the same {count} held-out samples. Such figures overstate the accuracy, and small differences between them are chance.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todos los modelos se probaron con las mismas {count} muestras reservadas. Estas cifras sobrestiman la exactitud, y las pequeñas diferencias entre ellas se deben al azar.</translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels of held-out samples, which overstate the accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Matriz de confusión, en píxeles de las muestras reservadas, que sobrestiman la exactitud</translation>
    </message>
    <message>
        <source>These cross-validation figures overstate the accuracy, because training samples are drawn where the class is obvious. Check points give an unbiased estimate.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas cifras de validación cruzada sobrestiman la exactitud, porque las muestras de entrenamiento se dibujan donde la clase es evidente. Los puntos de verificación dan una estimación insesgada.</translation>
    </message>
    <message>
        <source>{model} under the protocol of {paper}. Training pixels: {amount}. Repeats: {repeats}. A random split overstates accuracy, because test pixels lie next to training pixels. With separate blocks, they lie more than {gap} pixels apart.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} con el protocolo de {paper}. Píxeles de entrenamiento: {amount}. Repeticiones: {repeats}. Una división aleatoria sobrestima la exactitud, porque los píxeles de prueba están junto a los de entrenamiento. Con bloques separados, distan más de {gap} píxeles.</translation>
    </message>
    <message>
        <source>Copying the encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copiando el codificador</translation>
    </message>
    <message>
        <source>Download</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Descargar</translation>
    </message>
    <message>
        <source>Downloading the encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Descargando el codificador</translation>
    </message>
    <message>
        <source>Downloads the weights of the encoder that the model Deep uses, or copies them from a folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Descarga los pesos del codificador que usa el modelo Deep, o los copia de una carpeta.</translation>
    </message>
    <message>
        <source>Either download the encoder or give its folder, but not both.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Descargue el codificador o indique su carpeta, pero no ambas cosas.</translation>
    </message>
    <message>
        <source>Folder with model.safetensors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carpeta con model.safetensors</translation>
    </message>
    <message>
        <source>Folder with model.safetensors (empty to download it)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carpeta con model.safetensors (vacía para descargarlo)</translation>
    </message>
    <message>
        <source>From a folder…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Desde una carpeta…</translation>
    </message>
    <message>
        <source>Install the pretrained encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar el codificador preentrenado</translation>
    </message>
    <message>
        <source>The download is damaged, or a proxy changed it. Download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La descarga está dañada, o un proxy la modificó. Descárguela de nuevo.</translation>
    </message>
    <message>
        <source>The encoder could not be downloaded ({cause}). Check the connection and the proxy, or fetch {url} on another computer and choose its folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se pudo descargar el codificador ({cause}). Compruebe la conexión y el proxy, o descargue {url} en otro equipo y elija su carpeta.</translation>
    </message>
    <message>
        <source>The encoder could not be saved in &quot;{folder}&quot; ({cause}). Free some space there, or name another folder in the variable HF_HUB_CACHE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se pudo guardar el codificador en «{folder}» ({cause}). Libere espacio allí, o indique otra carpeta en la variable HF_HUB_CACHE.</translation>
    </message>
    <message>
        <source>The encoder is Meta&apos;s {name}: {size} MB from huggingface.co, under the licence {licence}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El codificador es {name}, de Meta: {size} MB desde huggingface.co, con licencia {licence}.</translation>
    </message>
    <message>
        <source>The model was trained with an encoder that this version does not have. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El modelo se entrenó con un codificador que esta versión no tiene. Actualice el complemento.</translation>
    </message>
    <message>
        <source>The package &quot;transformers&quot; does not start ({cause}). Install it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El paquete «transformers» no se inicia ({cause}). Instálelo de nuevo.</translation>
    </message>
    <message>
        <source>The pretrained encoder is ready.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El codificador preentrenado está listo.</translation>
    </message>
    <message>
        <source>The pretrained encoder needs the package &quot;transformers&quot;. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the panel, or run &quot;pip install transformers&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El codificador preentrenado necesita el paquete «transformers». Elija «Instalar o reparar» en «Instalación» del panel, o ejecute &quot;pip install transformers&quot;.</translation>
    </message>
    <message>
        <source>The weights are in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los pesos están en {file}.</translation>
    </message>
    <message>
        <source>The weights of the pretrained encoder {name} are missing or damaged. Download them in step 3 of the panel, or with &quot;changescope encoder --download&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los pesos del codificador preentrenado {name} faltan o están dañados. Descárguelos en el paso 3 del panel, o con &quot;changescope encoder --download&quot;.</translation>
    </message>
    <message>
        <source>This model finds buildings and other shapes better with its pretrained encoder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este modelo detecta mejor los edificios y otras formas con su codificador preentrenado.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>copy the weights from this folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>copiar los pesos de esta carpeta</translation>
    </message>
    <message>
        <source>download the pretrained encoder, or take it from a folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>descargar el codificador preentrenado, o tomarlo de una carpeta</translation>
    </message>
    <message>
        <source>download the weights from the model hub</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>descargar los pesos del repositorio de modelos</translation>
    </message>
    <message>
        <source>{file} does not hold the weights of {name}. Choose the folder into which you saved {url}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no contiene los pesos de {name}. Elija la carpeta en la que guardó {url}.</translation>
    </message>
    <message>
        <source>{file} is damaged. Get it again with the Processing algorithm &quot;Install the pretrained encoder&quot;, or with &quot;changescope encoder --download&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está dañado. Obténgalo de nuevo con el algoritmo de Procesos «Instalar el codificador preentrenado», o con &quot;changescope encoder --download&quot;.</translation>
    </message>
    <message>
        <source>log the versions, settings, inputs and stages to standard error, for a bug report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>registrar las versiones, los ajustes, las entradas y las etapas en la salida de error estándar, para un informe de error</translation>
    </message>
    <message>
        <source>Canonical correlation of the dates, which also works across sensors. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Correlación canónica de las fechas, que también funciona entre sensores. No necesita muestras.</translation>
    </message>
    <message>
        <source>Change in the band combinations that vary least between the dates. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cambio en las combinaciones de bandas que menos varían entre las fechas. No necesita muestras.</translation>
    </message>
    <message>
        <source>Clusters patches of the difference image, which suppresses speckle. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Agrupa parches de la imagen de diferencias, lo que reduce el moteado (speckle). No necesita muestras.</translation>
    </message>
    <message>
        <source>The angle between the two spectra, which ignores illumination. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El ángulo entre los dos espectros, que no depende de la iluminación. No necesita muestras.</translation>
    </message>
    <message>
        <source>The magnitude of each pixel&apos;s spectral difference. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La magnitud de la diferencia espectral de cada píxel. No necesita muestras.</translation>
    </message>
    <message>
        <source>more no-data values, as in 0,250..255; &quot;declared&quot; turns off the search for undeclared fill</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>más valores sin datos, como 0,250..255; &quot;declared&quot; desactiva la búsqueda de relleno no declarado</translation>
    </message>
    <message>
        <source>the image&apos;s CRS, if the file&apos;s is missing or wrong</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el SRC de la imagen, si el del archivo falta o es erróneo</translation>
    </message>
    <message>
        <source>{file} has no band {number}. Correct its no-data values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene banda {number}. Corrija sus valores sin datos.</translation>
    </message>
    <message>
        <source>“{crs}”, given for {file}, is not a known CRS. Give a code such as EPSG:32633.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{crs}”, indicado para {file}, no es un SRC conocido. Indique un código como EPSG:32633.</translation>
    </message>
    <message>
        <source>“{text}” cannot be the no-data values of {file}. Give numbers such as 0,-9999 or 250..255, or the word &quot;declared&quot; or &quot;none&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}” no sirve como valores sin datos de {file}. Indique números como 0,-9999 o 250..255, o la palabra &quot;declared&quot; o &quot;none&quot;.</translation>
    </message>
    <message>
        <source>No feature of {file} has a class. Write changed or unchanged in its field “{field}”.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ningún objeto de {file} tiene clase. Escriba cambio o sin cambio en su campo “{field}”.</translation>
    </message>
    <message>
        <source>No feature of {file} has usable coordinates. Fill them in, or set the layer&apos;s true CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ningún objeto de {file} tiene coordenadas utilizables. Complételas o asigne el SRC correcto a la capa.</translation>
    </message>
    <message>
        <source>The samples of {file} lie outside the area of interest. Draw samples inside it, or widen it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las muestras de {file} están fuera del área de interés. Dibuje muestras dentro de ella o amplíela.</translation>
    </message>
    <message>
        <source>The samples of {file} lie under the cloud mask of {image}. Check that the mask marks cloud and not clear ground, or draw samples elsewhere.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las muestras de {file} están bajo la máscara de nubes de {image}. Compruebe que la máscara marca las nubes y no el suelo despejado, o dibuje muestras en otro lugar.</translation>
    </message>
    <message>
        <source>The samples of {file} lie where {image} has cloud or no data. Draw samples where both images are clear.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las muestras de {file} están donde {image} tiene nubes o no tiene datos. Dibuje muestras donde ambas imágenes estén despejadas.</translation>
    </message>
    <message>
        <source>{file} declares {value} as no data, but it is read as a class. Any true gaps count as that class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} declara {value} como sin datos, pero se lee como una clase. Los huecos reales cuentan como esa clase.</translation>
    </message>
    <message>
        <source>{file} has no class where the map has data. Choose a reference that covers the map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene ninguna clase donde el mapa tiene datos. Elija una referencia que cubra el mapa.</translation>
    </message>
    <message>
        <source>{file} is empty. Add samples to it, or choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está vacío. Añádale muestras o elija otro archivo.</translation>
    </message>
    <message>
        <source>{file} labels no pixel of the images. Draw changed and unchanged polygons that do not overlap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no etiqueta ningún píxel de las imágenes. Dibuje polígonos de cambio y sin cambio que no se superpongan.</translation>
    </message>
    <message>
        <source>{file} lies on the images only if x and y, or longitude and latitude, change places. Swap the names of the columns, or use Swap X and Y Coordinates in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} solo queda sobre las imágenes si se intercambian x e y, o longitud y latitud. Intercambie los nombres de las columnas o use Intercambiar coordenadas X e Y en QGIS.</translation>
    </message>
    <message>
        <source>{file} lies outside the images: near {place}, and they near {centre} ({crs}). Check that it is of this place, and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está fuera de las imágenes: cerca de {place}, y ellas cerca de {centre} ({crs}). Compruebe que corresponde a este lugar, y su SRC.</translation>
    </message>
    <message>
        <source>{source} has no class value “{value}”. Its values are {values}. Check the spelling.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{source} no tiene el valor de clase “{value}”. Sus valores son {values}. Revise la ortografía.</translation>
    </message>
    <message>
        <source>The before image ({before}) is later than the after image ({after}). Swap them, unless you intend this.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La imagen de antes ({before}) es posterior a la de después ({after}). Intercámbielas, salvo que sea intencionado.</translation>
    </message>
    <message>
        <source>The before image holds {before}, but the after image {after}. Use one processing level if you can.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La imagen de antes contiene {before}, pero la de después, {after}. Use el mismo nivel de procesamiento si puede.</translation>
    </message>
    <message>
        <source>The metadata of {product} is damaged or of an unknown version ({detail}). Download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los metadatos de {product} están dañados o son de una versión desconocida ({detail}). Descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>The spectra of {files} were resampled to {count} bands that both dates share.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los espectros de {files} se remuestrearon a {count} bandas comunes a ambas fechas.</translation>
    </message>
    <message>
        <source>digital numbers</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>niveles digitales</translation>
    </message>
    <message>
        <source>radiance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>radiancia</translation>
    </message>
    <message>
        <source>surface reflectance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>reflectancia de superficie</translation>
    </message>
    <message>
        <source>top-of-atmosphere reflectance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>reflectancia en el techo de la atmósfera</translation>
    </message>
    <message>
        <source>{file} cannot be unpacked into {folder}. Free some space, or set CHANGESCOPE_CACHE to another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se puede descomprimir {file} en {folder}. Libere espacio o indique otra carpeta en CHANGESCOPE_CACHE.</translation>
    </message>
    <message>
        <source>{file} has {count} bands, but its metadata lists {listed}. Download the product again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene {count} bandas, pero sus metadatos indican {listed}. Descargue el producto de nuevo.</translation>
    </message>
    <message>
        <source>{folder} holds several products ({names}). Put each into a folder of its own, and choose one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contiene varios productos ({names}). Ponga cada uno en su propia carpeta y elija uno.</translation>
    </message>
    <message>
        <source>{product} is of level 1B, which has no map grid. Order level 2A.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{product} es de nivel 1B, que no tiene malla cartográfica. Solicite el nivel 2A.</translation>
    </message>
    <message>
        <source>{product} lacks its file {name}. Download or unpack the whole product.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A {product} le falta el archivo {name}. Descargue o descomprima el producto completo.</translation>
    </message>
    <message>
        <source>GlobalMind takes the scene whole or in large pieces, so it sees across any gap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GlobalMind toma la escena entera o en piezas grandes, así que ve más allá de cualquier separación.</translation>
    </message>
    <message>
        <source>The preset &quot;compact&quot; is far smaller than the published network. Use --preset paper to run that one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El preajuste &quot;compact&quot; es mucho más pequeño que la red publicada. Use --preset paper para ejecutar esa red.</translation>
    </message>
    <message>
        <source>Attention along the rows and columns of a window of the image.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atención a lo largo de las filas y columnas de una ventana de la imagen.</translation>
    </message>
    <message>
        <source>On the CPU this run will take about {time}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>En la CPU, esta ejecución tardará aprox. {time}.</translation>
    </message>
    <message>
        <source>On the CPU this run will take up to about {time}, and less where Quick is sure of the answer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>En la CPU, esta ejecución tardará como mucho aprox. {time}, y menos donde Rápido esté seguro.</translation>
    </message>
    <message>
        <source>Shorten it with the cascade</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acortarla con la cascada</translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL 3.3 or newer. Upgrade QGIS or GDAL.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope necesita GDAL 3.3 o posterior. Actualice QGIS o GDAL.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a web or virtual layer, such as XYZ or WMS, and has no file with pixel values. Right-click it, choose Export &gt; Save As, and then choose the GeoTIFF.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; es una capa web o virtual, como XYZ o WMS, y no tiene un archivo con valores de píxel. Haga clic derecho en ella, elija Exportar &gt; Guardar como y luego elija el GeoTIFF.</translation>
    </message>
    <message>
        <source>Also used: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>También se usa: {names}</translation>
    </message>
    <message>
        <source>Edit my file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Editar mi archivo</translation>
    </message>
    <message>
        <source>Stop using these samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dejar de usar estas muestras</translation>
    </message>
    <message>
        <source>This would change your own layer &quot;{name}&quot;. The panel saves each edit at once.

A working copy keeps all your fields and values, and leaves your file as it is.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Esto cambiaría su propia capa &quot;{name}&quot;. El panel guarda cada edición de inmediato.

Una copia de trabajo conserva todos sus campos y valores, y deja su archivo como está.</translation>
    </message>
    <message>
        <source>Work on a copy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trabajar en una copia</translation>
    </message>
    <message>
        <source>{name} (working copy)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} (copia de trabajo)</translation>
    </message>
    <message>
        <source>Answers from earlier check points count only once the points before them are answered: {count} wait.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las respuestas de puntos de verificación anteriores solo cuentan cuando se responden los puntos que las preceden: {count} en espera.</translation>
    </message>
    <message>
        <source>Carrying over your edits</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trasladando sus ediciones</translation>
    </message>
    <message>
        <source>Polygons that need another look are marked in the field &quot;{field}&quot;: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los polígonos que requieren otra revisión están marcados en el campo «{field}»: {count}.</translation>
    </message>
    <message>
        <source>Your edits were carried over. Polygons deleted: {deleted}; drawn: {drawn}; with values: {annotated}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sus ediciones se trasladaron. Polígonos eliminados: {deleted}; dibujados: {drawn}; con valores: {annotated}.</translation>
    </message>
    <message>
        <source>a run&apos;s edited polygons, whose edits the new ones get</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polígonos editados de una ejecución, cuyas ediciones reciben los nuevos</translation>
    </message>
    <message>
        <source>earlier check points, whose answers are used again</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>puntos de verificación anteriores, cuyas respuestas se reutilizan</translation>
    </message>
    <message>
        <source>{count} of them already have an answer from earlier check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} de ellos ya tienen respuesta de puntos de verificación anteriores.</translation>
    </message>
    <message>
        <source>{file} has another CRS than this map. Choose the polygons of a run on the same images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene un SRC distinto al de este mapa. Elija los polígonos de una ejecución con las mismas imágenes.</translation>
    </message>
    <message>
        <source>{file} is not a file of check points. Choose one that ChangeScope drew.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no es un archivo de puntos de verificación. Elija uno generado por ChangeScope.</translation>
    </message>
    <message>
        <source>{file} is not the polygon file of a run, so its edits are unknown. Choose one in a run folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no es el archivo de polígonos de una ejecución, así que se desconocen sus ediciones. Elija uno de una carpeta de ejecución.</translation>
    </message>
    <message>
        <source>{file} was answered on other images, so its answers do not hold for this map. Leave it out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} se respondió con otras imágenes, así que sus respuestas no valen para este mapa. Omítalo.</translation>
    </message>
    <message>
        <source>{file} was edited, so it is left as it is. It shows the earlier map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} fue editado, así que se deja como está. Muestra el mapa anterior.</translation>
    </message>
    <message>
        <source>{file} was edited, so it is left as it is. The new map&apos;s polygons are in {new}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} fue editado, así que se deja como está. Los polígonos del nuevo mapa están en {new}.</translation>
    </message>
    <message>
        <source>{file} was edited, so your version is kept as {copy}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} fue editado, así que su versión se conserva como {copy}.</translation>
    </message>
    <message>
        <source>{first} and {second} have no ground in common. Choose two runs of one area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{first} y {second} no tienen terreno en común. Elija dos ejecuciones de una misma zona.</translation>
    </message>
    <message>
        <source>Open a folder of bands or a product&apos;s folder…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir una carpeta de bandas o de un producto…</translation>
    </message>
    <message>
        <source>Open an image, an archive or a product&apos;s metadata…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir una imagen, un archivo comprimido o los metadatos de un producto…</translation>
    </message>
    <message>
        <source>Swap the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Intercambiar las imágenes</translation>
    </message>
    <message>
        <source>thermal</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>térmica</translation>
    </message>
    <message>
        <source>{source} has the class values {values}. Say which mean changed and which unchanged (--changed, --unchanged).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{source} tiene los valores de clase {values}. Indique cuáles significan cambio y cuáles sin cambio (--changed, --unchanged).</translation>
    </message>
    <message>
        <source>A composite around each of two dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un compuesto en torno a cada una de dos fechas</translation>
    </message>
    <message>
        <source>A composite for each month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un compuesto por mes</translation>
    </message>
    <message>
        <source>A composite for each quarter</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un compuesto por trimestre</translation>
    </message>
    <message>
        <source>A composite for each year</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un compuesto por año</translation>
    </message>
    <message>
        <source>Amazon charges for downloading these images. Choose the Planetary Computer as the catalogue: it is free.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amazon cobra por descargar estas imágenes. Elija Planetary Computer como catálogo: es gratuito.</translation>
    </message>
    <message>
        <source>Choose two different dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Elija dos fechas distintas.</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nubes</translation>
    </message>
    <message>
        <source>Cloud hides part of this pair. --take composites fills it in from nearby dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las nubes ocultan parte de este par. --take composites la rellena con fechas cercanas.</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Dates to download: {count}, about {size}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fechas por descargar: {count}, unos {size}.</translation>
    </message>
    <message>
        <source>Downloading about {size}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Descargando unos {size}</translation>
    </message>
    <message>
        <source>Each date is a download of about {size}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cada fecha es una descarga de unos {size}.</translation>
    </message>
    <message>
        <source>Entries of the catalogue that are incomplete were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyeron entradas incompletas del catálogo: {count}.</translation>
    </message>
    <message>
        <source>Every date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todas las fechas</translation>
    </message>
    <message>
        <source>Every date has more than {limit} cloud over the area. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todas las fechas tienen más de {limit} de nubes sobre el área. Elija un período más largo o permita más nubes.</translation>
    </message>
    <message>
        <source>Images with other bands than the rest were left out: {count}, such as {name}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyeron imágenes con bandas distintas de las demás: {count}, como {name}.</translation>
    </message>
    <message>
        <source>Images: {count}, in {folder}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imágenes: {count}, en {folder}</translation>
    </message>
    <message>
        <source>Making the composite of {start} to {end}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Creando el compuesto del {start} al {end}</translation>
    </message>
    <message>
        <source>Measuring the cloud over the area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Midiendo las nubes sobre el área</translation>
    </message>
    <message>
        <source>Only list the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo listar las fechas</translation>
    </message>
    <message>
        <source>Only one date is clear enough. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo una fecha está bastante despejada. Elija un período más largo o permita más nubes.</translation>
    </message>
    <message>
        <source>Proposed pair: {before} and {after}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Par propuesto: {before} y {after}</translation>
    </message>
    <message>
        <source>Searching the catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Buscando en el catálogo</translation>
    </message>
    <message>
        <source>The area has no place in the images&apos; CRS. Choose another area or collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El área no puede situarse en el SRC de las imágenes. Elija otra área u otra colección.</translation>
    </message>
    <message>
        <source>The area is {size} km across, and the limit is {limit} km. Zoom in, or choose a smaller area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El área mide {size} km y el límite es {limit} km. Acerque el mapa o elija un área menor.</translation>
    </message>
    <message>
        <source>The area would be {width} × {height} pixels, which is too many. Choose a smaller one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El área tendría {width} × {height} píxeles, que son demasiados. Elija una menor.</translation>
    </message>
    <message>
        <source>The catalogue names a file that is not on the web, {address}. Such files are never read.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El catálogo indica un archivo que no está en la web, {address}. Esos archivos nunca se leen.</translation>
    </message>
    <message>
        <source>The images have no band “{name}”. Choose among: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las imágenes no tienen la banda “{name}”. Elija entre: {names}.</translation>
    </message>
    <message>
        <source>The images that were found have no data in the area. Choose a longer period.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las imágenes encontradas no tienen datos en el área. Elija un período más largo.</translation>
    </message>
    <message>
        <source>The items of this collection have no GeoTIFF or JPEG 2000 images. Choose another collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los elementos de esta colección no tienen imágenes GeoTIFF ni JPEG 2000. Elija otra colección.</translation>
    </message>
    <message>
        <source>The period starts on {start}, after its end on {end}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El período empieza el {start}, después de su fin el {end}.</translation>
    </message>
    <message>
        <source>The search finds too many images. Choose a shorter period or a smaller area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La búsqueda encuentra demasiadas imágenes. Elija un período más corto o un área menor.</translation>
    </message>
    <message>
        <source>The server does not give out {file} (HTTP {status}). Try later, or choose another catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El servidor no entrega {file} (HTTP {status}). Inténtelo más tarde o elija otro catálogo.</translation>
    </message>
    <message>
        <source>The server of {file} cannot send parts of a file. Choose another catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El servidor de {file} no puede enviar partes de un archivo. Elija otro catálogo.</translation>
    </message>
    <message>
        <source>The tiles of this date have different bands.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las teselas de esta fecha tienen bandas distintas.</translation>
    </message>
    <message>
        <source>The two dates are from different seasons, so vegetation will differ without true change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las dos fechas son de estaciones distintas, así que la vegetación diferirá sin que haya un cambio real.</translation>
    </message>
    <message>
        <source>There is no image of {date}. The nearest dates are {dates}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No hay imagen del {date}. Las fechas más cercanas son {dates}.</translation>
    </message>
    <message>
        <source>These images have no known cloud mask. Cloud is given for whole tiles, and is not masked.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas imágenes no tienen una máscara de nubes conocida. Las nubes se indican por tesela entera y no se enmascaran.</translation>
    </message>
    <message>
        <source>Thumbnails: {folder}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Miniaturas: {folder}</translation>
    </message>
    <message>
        <source>Two dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dos fechas</translation>
    </message>
    <message>
        <source>already here</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ya presente</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>descargada</translation>
    </message>
    <message>
        <source>find images of an area in a STAC catalogue, and download them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>buscar imágenes de un área en un catálogo STAC y descargarlas</translation>
    </message>
    <message>
        <source>leave out dates with more cloud over the area (default: {value})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>excluir las fechas con más nubes sobre el área (por defecto: {value})</translation>
    </message>
    <message>
        <source>polygons, a raster, or west,south,east,north in degrees</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polígonos, un ráster u oeste,sur,este,norte en grados</translation>
    </message>
    <message>
        <source>refuse a larger download; 0 for no limit (default: {value})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>rechazar una descarga mayor; 0 para no limitar (por defecto: {value})</translation>
    </message>
    <message>
        <source>the address of a STAC API, or one of: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la dirección de una API STAC, o uno de: {names}</translation>
    </message>
    <message>
        <source>the catalogue&apos;s names of the bands to download</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>los nombres en el catálogo de las bandas que se descargarán</translation>
    </message>
    <message>
        <source>the dates to take, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>las fechas deseadas, separadas por comas</translation>
    </message>
    <message>
        <source>the first day, as in 2024-03-01</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el primer día, como 2024-03-01</translation>
    </message>
    <message>
        <source>the id of a collection, or one of: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el id de una colección, o uno de: {names}</translation>
    </message>
    <message>
        <source>the last day (default: today)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el último día (por defecto: hoy)</translation>
    </message>
    <message>
        <source>{address} does not answer as a STAC API does. Check the address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{address} no responde como una API STAC. Revise la dirección.</translation>
    </message>
    <message>
        <source>{date} was left out. {cause}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyó {date}. {cause}</translation>
    </message>
    <message>
        <source>{file} has no CRS, or a wrong one. Save it with its true CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene SRC, o tiene uno erróneo. Guárdelo con su SRC correcto.</translation>
    </message>
    <message>
        <source>{file} has no polygon. Draw one around the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no tiene ningún polígono. Dibuje uno alrededor del área.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a record of downloads. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está dañado o no es un registro de descargas. Elija otra carpeta.</translation>
    </message>
    <message>
        <source>{file} is damaged, or the connection keeps breaking. Try again later.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está dañado o la conexión se corta una y otra vez. Inténtelo más tarde.</translation>
    </message>
    <message>
        <source>{file} is not a georeferenced image that stands alone. Choose another collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no es una imagen georreferenciada independiente. Elija otra colección.</translation>
    </message>
    <message>
        <source>{file} was not downloaded into this folder, and is never overwritten. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no se descargó en esta carpeta y nunca se sobrescribe. Elija otra carpeta.</translation>
    </message>
    <message>
        <source>{folder} holds images of another area, collection or set of bands. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contiene imágenes de otra área, colección o conjunto de bandas. Elija otra carpeta.</translation>
    </message>
    <message>
        <source>{host} cannot be reached. Check the connection and the proxy: finished images are kept.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se puede acceder a {host}. Revise la conexión y el proxy: las imágenes terminadas se conservan.</translation>
    </message>
    <message>
        <source>{host} continues its answer at another address, {address}. Give that catalogue&apos;s own address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} continúa su respuesta en otra dirección, {address}. Indique la dirección de ese catálogo.</translation>
    </message>
    <message>
        <source>{host} has no collection “{name}”. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} no tiene la colección “{name}”. Elija una de: {names}.</translation>
    </message>
    <message>
        <source>{host} has no image of this area from {start} to {end}. Choose a longer period or another source.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} no tiene imágenes de esta área del {start} al {end}. Elija un período más largo u otra fuente.</translation>
    </message>
    <message>
        <source>{host} has several collections. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} tiene varias colecciones. Elija una de: {names}.</translation>
    </message>
    <message>
        <source>{host} is busy or out of order (HTTP {status}). Try later: finished images are kept.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} está ocupado o averiado (HTTP {status}). Inténtelo más tarde: las imágenes terminadas se conservan.</translation>
    </message>
    <message>
        <source>{host} refused the request ({cause}). Check the catalogue&apos;s address, and whether it needs a login.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} rechazó la solicitud ({cause}). Revise la dirección del catálogo y si requiere iniciar sesión.</translation>
    </message>
    <message>
        <source>“{address}” is not a catalogue. Give an address that starts with https://, or one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{address}” no es un catálogo. Indique una dirección que empiece por https://, o uno de: {names}.</translation>
    </message>
    <message>
        <source>“{text}” is not a date. Write it as 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}” no es una fecha. Escríbala como 2024-03-01.</translation>
    </message>
    <message>
        <source>“{text}” is not an area. Give west, south, east and north in degrees, as in 15.1,45.1,15.2,45.2.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}” no es un área. Indique oeste, sur, este y norte en grados, como 15.1,45.1,15.2,45.2.</translation>
    </message>
    <message>
        <source>“{value}” cannot be fetched. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{value}” no se puede obtener. Elija uno de: {names}.</translation>
    </message>
    <message>
        <source>&quot;{source}&quot; is not the file that was expected, and was not run. A proxy or a login page may have replaced it. Install again, or on another network.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{source}&quot; no es el archivo esperado y no se ejecutó. Puede que un proxy o una página de inicio de sesión lo haya sustituido. Instale de nuevo, o en otra red.</translation>
    </message>
    <message>
        <source>A newer macOS may be needed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Puede hacer falta un macOS más reciente.</translation>
    </message>
    <message>
        <source>A test on the graphics card failed, so the networks will run on the CPU. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falló una prueba en la tarjeta gráfica, así que las redes se ejecutarán en la CPU. El registro indica el motivo.</translation>
    </message>
    <message>
        <source>Install a self-contained Python</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar un Python autónomo</translation>
    </message>
    <message>
        <source>Install for the CPU only</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar solo para CPU</translation>
    </message>
    <message>
        <source>Installing a self-contained Python with its own GDAL, about {size} MB</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalando un Python autónomo con su propio GDAL, unos {size} MB</translation>
    </message>
    <message>
        <source>Update NVIDIA&apos;s driver, restart QGIS, and choose &quot;Install or repair&quot; under &quot;Set-up&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Actualice el controlador de NVIDIA, reinicie QGIS y elija &quot;Instalar o reparar&quot; en &quot;Instalación&quot;.</translation>
    </message>
    <message>
        <source>Using a self-contained Python.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se usa un Python autónomo.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has unsaved edits. Save or discard them first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«{name}» tiene ediciones sin guardar. Guárdelas o descártelas primero.</translation>
    </message>
    <message>
        <source>A run folder that Processing or the command line made.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Una carpeta de ejecución creada por Procesos o por la línea de comandos.</translation>
    </message>
    <message>
        <source>Another run is called &quot;{name}&quot;. Choose another name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Otra ejecución se llama «{name}». Elija otro nombre.</translation>
    </message>
    <message>
        <source>Carry over my edits</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trasladar mis ediciones</translation>
    </message>
    <message>
        <source>Carry over my edits of {run}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trasladar mis ediciones de {run}</translation>
    </message>
    <message>
        <source>Changed area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Superficie con cambio</translation>
    </message>
    <message>
        <source>Changed in both</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cambio en ambas</translation>
    </message>
    <message>
        <source>Copies the samples that this run was trained on into a new layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copia en una capa nueva las muestras con las que se entrenó esta ejecución.</translation>
    </message>
    <message>
        <source>Copy to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copiar al proyecto</translation>
    </message>
    <message>
        <source>Delete</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Delete the maps, model and report of {run}? Answered check points and files that you edited stay.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>¿Eliminar los mapas, el modelo y el informe de {run}? Se conservan los puntos de verificación respondidos y los archivos que editó.</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Eliminar…</translation>
    </message>
    <message>
        <source>Differences</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diferencias</translation>
    </message>
    <message>
        <source>Differences ({first}, {second})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diferencias ({first}, {second})</translation>
    </message>
    <message>
        <source>Edited polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígonos editados</translation>
    </message>
    <message>
        <source>History of runs</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Historial de ejecuciones</translation>
    </message>
    <message>
        <source>History…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Historial…</translation>
    </message>
    <message>
        <source>Made</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Creada</translation>
    </message>
    <message>
        <source>Name</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Not now</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>Notes</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Nothing has changed since {run} was made, so it is shown and nothing is trained.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nada ha cambiado desde {run}, así que se muestra y no se entrena nada.</translation>
    </message>
    <message>
        <source>Only in {run}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo en {run}</translation>
    </message>
    <message>
        <source>Open a run…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir ejecución…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Select two runs, or one to compare with the run on show.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seleccione dos ejecuciones, o una para compararla con la mostrada.</translation>
    </message>
    <message>
        <source>Show</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Size</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>The map has changed, so it was assessed again with {reference}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa ha cambiado, así que se evaluó de nuevo con {reference}.</translation>
    </message>
    <message>
        <source>The maps differ on {share} of their common area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los mapas difieren en el {share} de su superficie común.</translation>
    </message>
    <message>
        <source>The run kept no copy of them, so they were read from their files as those are now.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La ejecución no guardó una copia, así que se leyeron de sus archivos tal como están ahora.</translation>
    </message>
    <message>
        <source>The run on show</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La ejecución mostrada</translation>
    </message>
    <message>
        <source>The samples of {run} are now in use, in &quot;{name}&quot;. The earlier layers are unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ahora se usan las muestras de {run}, en «{name}». Las capas anteriores no han cambiado.</translation>
    </message>
    <message>
        <source>They were drawn for {run}, and test this map too.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se generaron para {run} y también sirven para evaluar este mapa.</translation>
    </message>
    <message>
        <source>Untick it for an independent sample, if you have improved the map where points were wrong.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Desmárquelo para obtener una muestra independiente, si mejoró el mapa donde fallaban los puntos.</translation>
    </message>
    <message>
        <source>Use earlier answers in a new draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Reutilizar respuestas anteriores</translation>
    </message>
    <message>
        <source>Use its samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Usar sus muestras</translation>
    </message>
    <message>
        <source>What you deleted, drew or entered in {file} is applied to the new polygons. That file stays.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lo que eliminó, dibujó o escribió en {file} se aplica a los nuevos polígonos. Ese archivo se conserva.</translation>
    </message>
    <message>
        <source>Work from before this project was saved is still in {folder}, and would not move with it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El trabajo anterior a guardar este proyecto sigue en {folder} y no se movería con él.</translation>
    </message>
    <message>
        <source>Your work is now in {folder}. Save the project. It no longer needs the files in {documents}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Su trabajo está ahora en {folder}. Guarde el proyecto. Ya no necesita los archivos de {documents}.</translation>
    </message>
    <message>
        <source>{count} of the {total} points already have an answer from earlier check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} de los {total} puntos ya tienen respuesta de puntos de verificación anteriores.</translation>
    </message>
    <message>
        <source>{count} pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} píxeles</translation>
    </message>
    <message>
        <source>{file} is gone, or QGIS cannot read its classes. Add the samples as a layer, and choose that.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ya no existe, o QGIS no puede leer sus clases. Añada las muestras como capa y elíjala.</translation>
    </message>
    <message>
        <source>{run} was deleted.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se eliminó {run}.</translation>
    </message>
    <message>
        <source>{run} was deleted. Your own work stays in {folder}: {files}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se eliminó {run}. Su propio trabajo se conserva en {folder}: {files}.</translation>
    </message>
    <message>
        <source>{run} was made without samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} se hizo sin muestras.</translation>
    </message>
    <message>
        <source>Address</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Another STAC catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Otro catálogo STAC</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Catálogo</translation>
    </message>
    <message>
        <source>Choose an earlier date as before, and a later one as after.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Elija una fecha anterior como antes y una posterior como después.</translation>
    </message>
    <message>
        <source>Cloud at most</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nubes como máximo</translation>
    </message>
    <message>
        <source>Collection</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Colección</translation>
    </message>
    <message>
        <source>Composite {start} to {end}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Compuesto del {start} al {end}</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Coordenadas</translation>
    </message>
    <message>
        <source>Dates found</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fechas encontradas</translation>
    </message>
    <message>
        <source>Download free Sentinel-2 or Landsat images of an area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Descargar imágenes gratuitas de Sentinel-2 o Landsat de un área</translation>
    </message>
    <message>
        <source>Extent</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Extensión</translation>
    </message>
    <message>
        <source>Fetch images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Obtener imágenes</translation>
    </message>
    <message>
        <source>Find images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Buscar imágenes</translation>
    </message>
    <message>
        <source>Find images…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Buscar imágenes…</translation>
    </message>
    <message>
        <source>Finds images of an area in a STAC catalogue, and downloads those that the folder lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Busca imágenes de un área en un catálogo STAC y descarga las que faltan en la carpeta.</translation>
    </message>
    <message>
        <source>First day</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Folder for the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carpeta para las imágenes</translation>
    </message>
    <message>
        <source>Give either polygons or an extent.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indique polígonos o bien una extensión.</translation>
    </message>
    <message>
        <source>If features are selected, only they count.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Si hay objetos seleccionados, solo cuentan ellos.</translation>
    </message>
    <message>
        <source>Largest download in GB (0 for no limit)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Descarga máxima en GB (0 para no limitar)</translation>
    </message>
    <message>
        <source>Last day (empty for today)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Último día (vacío para hoy)</translation>
    </message>
    <message>
        <source>Map extent</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Extensión del mapa</translation>
    </message>
    <message>
        <source>Only these bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo estas bandas</translation>
    </message>
    <message>
        <source>Only these dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo estas fechas</translation>
    </message>
    <message>
        <source>Open</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Period</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Período</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígonos</translation>
    </message>
    <message>
        <source>Search</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Source</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>The project has no polygon layer. Add one, or choose the map extent.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El proyecto no tiene ninguna capa de polígonos. Añada una o elija la extensión del mapa.</translation>
    </message>
    <message>
        <source>This extent has no place on Earth. Set a CRS, and zoom to the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Esta extensión no corresponde a ningún lugar de la Tierra. Asigne un SRC y acérquese al área.</translation>
    </message>
    <message>
        <source>Too few dates are clear enough. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hay muy pocas fechas bastante despejadas. Elija un período más largo o permita más nubes.</translation>
    </message>
    <message>
        <source>Type the address of the catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escriba la dirección del catálogo.</translation>
    </message>
    <message>
        <source>Type the area&apos;s coordinates, or add a base map and zoom to the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escriba las coordenadas del área, o añada un mapa base y acérquese al área.</translation>
    </message>
    <message>
        <source>West, south, east, north in degrees</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Oeste, sur, este, norte en grados</translation>
    </message>
    <message>
        <source>{name} (correction)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} (corrección)</translation>
    </message>
    <message>
        <source>Earlier check points, whose answers are used again</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Puntos de verificación anteriores, cuyas respuestas se reutilizan</translation>
    </message>
    <message>
        <source>Edited polygons, whose edits the new ones get</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígonos editados, cuyas ediciones reciben los nuevos</translation>
    </message>
    <message>
        <source>The zones in {file} are gone, so their table was left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las zonas de {file} ya no existen, así que se omitió su tabla.</translation>
    </message>
    <message>
        <source>The certificate of {host} is not trusted. Name your network&apos;s own in REQUESTS_CA_BUNDLE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El certificado de {host} no es de confianza. Indique el de su red en REQUESTS_CA_BUNDLE.</translation>
    </message>
    <message>
        <source>Undeclared fill in {file} is taken as no data: the value {value} in bands {bands}. If it is data, set the image&apos;s no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El relleno no declarado de {file} se trata como sin datos: el valor {value} en las bandas {bands}. Si son datos, ponga &quot;declared&quot; en los valores sin datos de la imagen.</translation>
    </message>
    <message>
        <source>not used by the model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>no usada por el modelo</translation>
    </message>
    <message>
        <source>{before} has pixels of {before_size}, but {after} of {after_size}. Edges and small objects may show as change. Give both the coarser pixel size, or set a minimum mapping unit of several coarse pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} tiene píxeles de {before_size}, pero {after} de {after_size}. Los bordes y los objetos pequeños pueden aparecer como cambio. Lleve ambas al tamaño de píxel más grueso, o fije una unidad mínima cartografiable de varios píxeles gruesos.</translation>
    </message>
    <message>
        <source>{file} is taken as radar, and was rescaled so that power, amplitude and decibels give the same map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} se trata como radar y se reescaló para que potencia, amplitud y decibelios den el mismo mapa.</translation>
    </message>
    <message>
        <source>{file} refers to files that are missing: {names}. Put them back, or build the virtual raster again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} remite a archivos que faltan: {names}. Restáurelos o vuelva a construir el ráster virtual.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a date. Write it as in 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>«{text}» no es una fecha. Escríbala como 2024-03-01.</translation>
    </message>
    <message>
        <source>A baseline needs at least {least} dates before {since}, but there are {count}. The images of {folder} run from {first} to {last}. Start monitoring later, or add earlier images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Una línea base necesita al menos {least} fechas anteriores a {since}, pero hay {count}. Las imágenes de {folder} van de {first} a {last}. Empiece el monitoreo más tarde o añada imágenes anteriores.</translation>
    </message>
    <message>
        <source>A harmonic baseline was fitted to each pixel on {history} dates before {since}. Its residuals on {monitored} later dates were monitored with a multivariate EWMA control chart, in ChangeScope {version}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se ajustó a cada píxel una línea base armónica con {history} fechas anteriores a {since}. Sus residuos en {monitored} fechas posteriores se monitorearon con un gráfico de control EWMA multivariante, en ChangeScope {version}.</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alertas</translation>
    </message>
    <message>
        <source>Alerts: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alertas: {file}</translation>
    </message>
    <message>
        <source>An image arrived late, was changed or was removed, so all images after the history were read again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Una imagen llegó tarde, se modificó o se quitó, así que se leyeron de nuevo todas las imágenes posteriores al historial.</translation>
    </message>
    <message>
        <source>At the changed samples that have a date, the median error of the date is {days} days.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>En las muestras con cambio que tienen fecha, la mediana del error de la fecha es de {days} días.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Línea base</translation>
    </message>
    <message>
        <source>By the first anomalous date. The last months grow as later images confirm alerts.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Según la primera fecha anómala. Los últimos meses crecen a medida que nuevas imágenes confirman alertas.</translation>
    </message>
    <message>
        <source>Change by month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cambio por mes</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Confirmada</translation>
    </message>
    <message>
        <source>Control chart</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gráfico de control</translation>
    </message>
    <message>
        <source>Control chart with samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Gráfico de control con muestras</translation>
    </message>
    <message>
        <source>Dating the change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fechando el cambio</translation>
    </message>
    <message>
        <source>History</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Images that share their day with another, and were mosaicked: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imágenes que comparten día con otra y se unieron en mosaico: {count}.</translation>
    </message>
    <message>
        <source>Latest observation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Última observación</translation>
    </message>
    <message>
        <source>Monitored</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monitoreado</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monitoreo</translation>
    </message>
    <message>
        <source>Month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mes</translation>
    </message>
    <message>
        <source>No image of {folder} has a date in its name or metadata. Name them as in 2024-03-01.tif, or give a table with the columns &quot;file&quot; and &quot;date&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ninguna imagen de {folder} tiene fecha en su nombre o sus metadatos. Nómbrelas como 2024-03-01.tif, o indique una tabla con las columnas «file» y «date».</translation>
    </message>
    <message>
        <source>No pixel is clear in {count} images of the history. Add earlier images, or start monitoring later, and check the masks and the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ningún píxel está despejado en {count} imágenes del historial. Añada imágenes anteriores o empiece el monitoreo más tarde, y revise las máscaras y el área.</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Provisional</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rechazada</translation>
    </message>
    <message>
        <source>The control chart decides alone until there are usable samples or verdicts of both classes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El gráfico de control decide solo hasta que haya muestras o veredictos utilizables de ambas clases.</translation>
    </message>
    <message>
        <source>The dates were taken from TIFFTAG_DATETIME, which is often the time of saving. Check them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las fechas se tomaron de TIFFTAG_DATETIME, que suele ser la hora de guardado. Revíselas.</translation>
    </message>
    <message>
        <source>The history covers only {days} days, so other seasons may show as change. Add earlier images, for a year or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El historial cubre solo {days} días, así que otras estaciones pueden aparecer como cambio. Añada imágenes anteriores, de un año o más.</translation>
    </message>
    <message>
        <source>The map is empty because every image from {since} on has only cloud or no data here.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa está vacío porque todas las imágenes desde {since} solo tienen nubes o carecen de datos aquí.</translation>
    </message>
    <message>
        <source>The map is empty because every patch of change is smaller than the minimum mapping unit.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa está vacío porque todos los parches de cambio son menores que la unidad mínima cartografiable.</translation>
    </message>
    <message>
        <source>The map is empty because it takes {count} images from {since} on to confirm a change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa está vacío porque hacen falta {count} imágenes desde {since} para confirmar un cambio.</translation>
    </message>
    <message>
        <source>The map is empty because no alert is confirmed yet. Provisional alerts that await images: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa está vacío porque aún no hay alertas confirmadas. Alertas provisionales a la espera de imágenes: {count}.</translation>
    </message>
    <message>
        <source>The map is empty because no pixel left its baseline far enough and for long enough. The highest probability is {highest}, and the threshold {threshold}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa está vacío porque ningún píxel se apartó de su línea base lo bastante ni durante bastante tiempo. La probabilidad más alta es {highest}, y el umbral {threshold}.</translation>
    </message>
    <message>
        <source>The map is empty because there is no image from {since} on. The last one is of {last}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El mapa está vacío porque no hay imágenes desde {since}. La última es de {last}.</translation>
    </message>
    <message>
        <source>The stored state was continued. New images: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se continuó desde el estado guardado. Imágenes nuevas: {count}.</translation>
    </message>
    <message>
        <source>The values were taken for radar backscatter, and converted to decibels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los valores se interpretaron como retrodispersión de radar y se convirtieron a decibelios.</translation>
    </message>
    <message>
        <source>There is no new image, sample or verdict, so the outputs stay as they are.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No hay imágenes, muestras ni veredictos nuevos, así que los resultados quedan como están.</translation>
    </message>
    <message>
        <source>These files have no date in their name or metadata, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estos archivos no tienen fecha en su nombre ni en sus metadatos, y se excluyeron: {names}.</translation>
    </message>
    <message>
        <source>These files of the table of dates are not among the images: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estos archivos de la tabla de fechas no están entre las imágenes: {names}.</translation>
    </message>
    <message>
        <source>These images cover no part of the monitored area, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas imágenes no cubren ninguna parte del área monitoreada, y se excluyeron: {names}.</translation>
    </message>
    <message>
        <source>These images have other bands than the rest, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas imágenes tienen bandas distintas de las demás, y se excluyeron: {names}.</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Retirada</translation>
    </message>
    <message>
        <source>a CSV table with the columns &quot;file&quot; and &quot;date&quot;, to correct dates; the date &quot;skip&quot; leaves an image out</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>una tabla CSV con las columnas «file» y «date», para corregir fechas; la fecha «skip» excluye una imagen</translation>
    </message>
    <message>
        <source>a folder of images, the images themselves, or a text file that lists them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>una carpeta de imágenes, las propias imágenes o un archivo de texto que las enumere</translation>
    </message>
    <message>
        <source>the first date to monitor, as in 2024-03-01; the baseline is fitted on the images before it</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la primera fecha que se monitorea, como 2024-03-01; la línea base se ajusta con las imágenes anteriores</translation>
    </message>
    <message>
        <source>watch a series of images, and date each change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>monitorear una serie de imágenes y fechar cada cambio</translation>
    </message>
    <message>
        <source>write a simulated pair and series with samples, to try the commands on</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>escribir un par y una serie simulados con muestras, para probar los comandos</translation>
    </message>
    <message>
        <source>{file} has the verdict &quot;{value}&quot;. Write changed, unchanged or cannot tell.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene el veredicto «{value}». Escriba changed, unchanged o cannot tell.</translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the monitor again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} falta o está dañado. Ejecute de nuevo el monitoreo.</translation>
    </message>
    <message>
        <source>{file} is not a table of dates. It needs the columns &quot;file&quot; and &quot;date&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} no es una tabla de fechas. Necesita las columnas «file» y «date».</translation>
    </message>
    <message>
        <source>{file} needs both changed and unchanged samples on the images. Add the class that it lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} necesita muestras con cambio y sin cambio sobre las imágenes. Añada la clase que falta.</translation>
    </message>
    <message>
        <source>{file}: the dates of these features cannot be read, and were ignored: {ids}. Write them as in 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: las fechas de estos objetos no se pueden leer, y se ignoraron: {ids}. Escríbalas como 2024-03-01.</translation>
    </message>
    <message>
        <source>{file}: these features changed before monitoring began, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estos objetos cambiaron antes de empezar el monitoreo, y se excluyeron: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features changed too recently to learn from, and will count later: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: el cambio de estos objetos es demasiado reciente para aprender de él; contarán más adelante: {ids}.</translation>
    </message>
    <message>
        <source>{folder} holds no images. Choose a folder with one raster or product for each date.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} no contiene imágenes. Elija una carpeta con un ráster o producto por fecha.</translation>
    </message>
    <message>
        <source>{folder} holds the state of a monitor. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contiene el estado de un monitoreo. Elija otra carpeta de salida.</translation>
    </message>
    <message>
        <source>{folder} is a monitor&apos;s run. Review its alerts to add samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} es la ejecución de un monitoreo. Revise sus alertas para añadir muestras.</translation>
    </message>
    <message>
        <source>{share} of the area changed in {month}. Check that the images from then on have the same sensor, processing and units as the history, and no snow.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El {share} del área cambió en {month}. Compruebe que las imágenes desde entonces tienen el mismo sensor, procesamiento y unidades que el historial, y no tienen nieve.</translation>
    </message>
    <message>
        <source>Compared with the images of training, these look as if their dates were swapped. Check that Before and After are in the same order as in training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparadas con las imágenes de entrenamiento, estas parecen tener las fechas intercambiadas. Compruebe que Antes y Después estén en el mismo orden que en el entrenamiento.</translation>
    </message>
    <message>
        <source>Corrections lie where the map was wrong, so they were left out of the held-out accuracy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las correcciones están donde el mapa era erróneo, por lo que se excluyeron de la exactitud sobre muestras reservadas.</translation>
    </message>
    <message>
        <source>The held-out kappa is {kappa}, which is little better than chance, so the map is probably poor. Check that each sample has the right class, that the two images line up, and that the change can be seen in their bands. Then draw more samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El kappa sobre muestras reservadas es {kappa}, apenas mejor que el azar, por lo que el mapa probablemente es deficiente. Compruebe que cada muestra tenga la clase correcta, que las dos imágenes estén alineadas y que el cambio se vea en sus bandas. Después dibuje más muestras.</translation>
    </message>
    <message>
        <source>The samples already cover all of {file}, so no place is left to suggest. Map a larger area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las muestras ya cubren todo {file}, así que no queda ningún lugar que sugerir. Cartografíe un área mayor.</translation>
    </message>
    <message>
        <source>In the mask {file}, high values are taken to mean clear, and low values cloud. If that is wrong, give the values of cloud as the image&apos;s mask values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>En la máscara {file}, los valores altos se toman como despejado y los bajos como nube. Si no es así, indique los valores de nube como valores de máscara de la imagen.</translation>
    </message>
    <message>
        <source>Mask values are given for {file}, but it has no quality band. Choose a mask, or clear the values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se indicaron valores de máscara para {file}, pero no tiene banda de calidad. Elija una máscara o borre los valores.</translation>
    </message>
    <message>
        <source>Only cloud is left out, by the {coding} codes in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo se excluyen las nubes, según los códigos {coding} de {file}.</translation>
    </message>
    <message>
        <source>Pixels that are 0 in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyen los píxeles que son 0 en {file}.</translation>
    </message>
    <message>
        <source>Pixels that are not 0 in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyen los píxeles que no son 0 en {file}.</translation>
    </message>
    <message>
        <source>Pixels with a clear-sky score below 60% in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyen los píxeles con una puntuación de cielo despejado inferior al 60 % en {file}.</translation>
    </message>
    <message>
        <source>Pixels with a cloud probability of 40% or more in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyen los píxeles con una probabilidad de nube del 40 % o más en {file}.</translation>
    </message>
    <message>
        <source>Pixels with the values {values} in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se excluyen los píxeles con los valores {values} en {file}.</translation>
    </message>
    <message>
        <source>band {number}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>banda {number}</translation>
    </message>
    <message>
        <source>the mask&apos;s values that hide the ground, as in 3,8..10, if its coding is not recognised</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>los valores de la máscara que ocultan el terreno, como 3,8..10, si no se reconoce su codificación</translation>
    </message>
    <message>
        <source>{file} has the values {values}, which are no known cloud code. Which of them hide the ground? Give them as the image&apos;s mask values, as in 2,3 or 40..100.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tiene los valores {values}, que no son un código de nubes conocido. ¿Cuáles ocultan el terreno? Indíquelos como valores de máscara de la imagen, como 2,3 o 40..100.</translation>
    </message>
    <message>
        <source>“{text}” cannot be the mask values of {file}. Give numbers such as 3,8..10, or one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}” no sirve como valores de máscara de {file}. Indique números como 3,8..10, o uno de: {names}.</translation>
    </message>
    <message>
        <source>After mask values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores de máscara después</translation>
    </message>
    <message>
        <source>After no data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sin datos después</translation>
    </message>
    <message>
        <source>Before mask values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores de máscara antes</translation>
    </message>
    <message>
        <source>Before no data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sin datos antes</translation>
    </message>
    <message>
        <source>More no-data values, such as 0, 250..255. &quot;declared&quot; turns off the search for undeclared fill.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Más valores sin datos, como 0, 250..255. &quot;declared&quot; desactiva la búsqueda de relleno no declarado.</translation>
    </message>
    <message>
        <source>The mask&apos;s values that hide the ground, such as 3, 8..10. &quot;none&quot; ignores the image&apos;s own quality band.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Los valores de la máscara que ocultan el terreno, como 3, 8..10. &quot;none&quot; ignora la banda de calidad de la imagen.</translation>
    </message>
    <message>
        <source>The samples of {file} lie where {image} has one flat value, which was taken as no data. If it is data, set the image&apos;s no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las muestras de {file} están donde {image} tiene un único valor, que se trató como sin datos. Si son datos, ponga &quot;declared&quot; en los valores sin datos de la imagen.</translation>
    </message>
    <message>
        <source>Add the alerts to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Añadir las alertas al proyecto</translation>
    </message>
    <message>
        <source>Alert {number} of {total}, {open} to go</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alerta {number} de {total}, faltan {open}</translation>
    </message>
    <message>
        <source>Band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Banda</translation>
    </message>
    <message>
        <source>Band {number}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Banda {number}</translation>
    </message>
    <message>
        <source>Bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas</translation>
    </message>
    <message>
        <source>Bands, area of interest and earlier monitors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas, área de interés y monitoreos anteriores</translation>
    </message>
    <message>
        <source>Choose a folder with images of many dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Elija una carpeta con imágenes de muchas fechas.</translation>
    </message>
    <message>
        <source>Click Install in step 3 of the Detect tab first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pulse primero Instalar en el paso 3 de la pestaña Detectar.</translation>
    </message>
    <message>
        <source>Click the map to see a pixel&apos;s series and baseline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pulse en el mapa para ver la serie y la línea base de un píxel</translation>
    </message>
    <message>
        <source>Confidence: {value}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Confianza: {value}</translation>
    </message>
    <message>
        <source>Dates of the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fechas de las imágenes</translation>
    </message>
    <message>
        <source>Dates…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fechas…</translation>
    </message>
    <message>
        <source>Double-click a date to correct it. Untick an image to leave it out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Haga doble clic en una fecha para corregirla. Desmarque una imagen para excluirla.</translation>
    </message>
    <message>
        <source>Earlier image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagen anterior</translation>
    </message>
    <message>
        <source>First anomalous date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Primera fecha anómala</translation>
    </message>
    <message>
        <source>First anomalous on {date}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Primera anomalía el {date}</translation>
    </message>
    <message>
        <source>Fits each pixel&apos;s seasonal baseline on a folder of images, and dates what departs from it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ajusta la línea base estacional de cada píxel con una carpeta de imágenes, y fecha lo que se aparta de ella.</translation>
    </message>
    <message>
        <source>Folder of images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carpeta de imágenes</translation>
    </message>
    <message>
        <source>Go on with the folder of an earlier or a scheduled monitor.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Continuar con la carpeta de un monitoreo anterior o programado.</translation>
    </message>
    <message>
        <source>Image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Images without a date: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imágenes sin fecha: {count}.</translation>
    </message>
    <message>
        <source>Judge the alerts one by one, newest first, or only the selected ones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Juzgar las alertas una a una, desde la más reciente, o solo las seleccionadas</translation>
    </message>
    <message>
        <source>Later image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagen posterior</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monitorear</translation>
    </message>
    <message>
        <source>Monitor a series</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monitorear una serie</translation>
    </message>
    <message>
        <source>Monitor from</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monitorear desde</translation>
    </message>
    <message>
        <source>No confirmed change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sin cambio confirmado</translation>
    </message>
    <message>
        <source>None yet. Click Run, and again whenever the folder has new images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aún no hay. Pulse Ejecutar, y de nuevo cuando la carpeta tenga imágenes nuevas.</translation>
    </message>
    <message>
        <source>Observed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Observado</translation>
    </message>
    <message>
        <source>One raster or product for each date, optical or radar.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Un ráster o producto por fecha, óptico o de radar.</translation>
    </message>
    <message>
        <source>Open a monitor…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir un monitoreo…</translation>
    </message>
    <message>
        <source>Open a simulated series of four years, ready to run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir una serie simulada de cuatro años, lista para ejecutar</translation>
    </message>
    <message>
        <source>Optional. Samples and your verdicts on alerts teach which changes matter.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Opcional. Las muestras y sus veredictos sobre las alertas enseñan qué cambios importan.</translation>
    </message>
    <message>
        <source>Pixel</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Píxel</translation>
    </message>
    <message>
        <source>Play the alerts month by month in the temporal controller</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Reproducir las alertas mes a mes en el controlador temporal</translation>
    </message>
    <message>
        <source>Reading the dates…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Leyendo las fechas…</translation>
    </message>
    <message>
        <source>Review</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>Review alerts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Revisar alertas</translation>
    </message>
    <message>
        <source>Run it again into the same folder when there are new images: only those are read.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ejecútelo de nuevo en la misma carpeta cuando haya imágenes nuevas: solo se leen esas.</translation>
    </message>
    <message>
        <source>Series</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Table that corrects dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tabla que corrige fechas</translation>
    </message>
    <message>
        <source>The baseline needs at least {count} dates. Start monitoring later, or check the dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La línea base necesita al menos {count} fechas. Empiece el monitoreo más tarde o revise las fechas.</translation>
    </message>
    <message>
        <source>The images before this day teach each pixel&apos;s seasons. They should cover a year or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Las imágenes anteriores a este día enseñan las estaciones de cada píxel. Deben cubrir un año o más.</translation>
    </message>
    <message>
        <source>The last image read is of {date}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La última imagen leída es de {date}.</translation>
    </message>
    <message>
        <source>There are no alerts to review.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No hay alertas que revisar.</translation>
    </message>
    <message>
        <source>This place is not monitored: it lies outside the area, or has too few clear images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este lugar no se monitorea: está fuera del área o tiene muy pocas imágenes despejadas.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cronología</translation>
    </message>
    <message>
        <source>Your verdicts are saved. Run applies them to the map, and learns from them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sus veredictos están guardados. Ejecutar los aplica al mapa y aprende de ellos.</translation>
    </message>
    <message>
        <source>{first} to {last}. Dates for the baseline: {history}. To monitor: {later}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>De {first} a {last}. Fechas para la línea base: {history}. Para monitorear: {later}.</translation>
    </message>
    <message>
        <source>{folder} holds no monitor. Choose a folder with monitor.json.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} no contiene ningún monitoreo. Elija una carpeta con monitor.json.</translation>
    </message>
    <message>
        <source>The download would be about {size}, for {count} dates. Choose a smaller area or period, or raise the limit (--max-gb).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>La descarga sería de unos {size}, para {count} fechas. Reduzca el área o el período, o suba el límite (--max-gb).</translation>
    </message>
    <message>
        <source>Cancelled. Run the same command to resume.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cancelado. Ejecute el mismo comando para reanudar.</translation>
    </message>
    <message>
        <source>Kappa on held-out samples: {kappa}. This overstates the accuracy: verify the map with check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa en las muestras reservadas: {kappa}. Esto sobrestima la exactitud: verifique el mapa con puntos de verificación.</translation>
    </message>
    <message>
        <source>Map the change between two images, or monitor a series of them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cartografiar el cambio entre dos imágenes, o monitorear una serie de ellas.</translation>
    </message>
    <message>
        <source>a network&apos;s size and training schedule</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el tamaño y el plan de entrenamiento de una red</translation>
    </message>
    <message>
        <source>the lowest probability that is mapped as changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la probabilidad más baja que se cartografía como cambio</translation>
    </message>
    <message>
        <source>the minimum mapping unit: smaller patches of change are removed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>la unidad mínima cartografiable: los parches de cambio menores se eliminan</translation>
    </message>
    <message>
        <source>Adds shape and a pretrained encoder to Quick. The most accurate, above all on buildings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Añade la forma y un codificador preentrenado al modelo rápido. El más exacto, sobre todo en edificios.</translation>
    </message>
    <message>
        <source>By the held-out samples, the pretrained encoder was trusted at {trust} of 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Según las muestras reservadas, se confió en el codificador preentrenado en {trust} de 1.</translation>
    </message>
    <message>
        <source>Deep</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Profundo</translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the model &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El entrenamiento se volvió inestable. Pruebe otra semilla o el modelo &quot;quick&quot;.</translation>
    </message>
    <message>
        <source>Training steps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasos de entrenamiento</translation>
    </message>
    <message>
        <source>Use the pretrained encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Usar el codificador preentrenado</translation>
    </message>
    <message>
        <source>A memory budget of {budget} MB cannot be kept, because a run may need up to {least} MB. It used as little as it could, which is slower. Give at least {least} MB.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No se puede respetar un presupuesto de memoria de {budget} MB, porque una ejecución puede necesitar hasta {least} MB. Se usó lo mínimo posible, lo que es más lento. Indique al menos {least} MB.</translation>
    </message>
    <message>
        <source>the memory budget of the whole run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el presupuesto de memoria de toda la ejecución</translation>
    </message>
    <message>
        <source>The history, the bands, the no-data values or the area have changed, so all images were read again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El historial, las bandas, los valores sin datos o el área cambiaron, así que se leyeron de nuevo todas las imágenes.</translation>
    </message>
    <message>
        <source>These radar images have another unit than the history, and were rescaled to it: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas imágenes de radar tienen una unidad distinta de la del historial y se reescalaron a ella: {names}.</translation>
    </message>
    <message>
        <source>Undeclared fill is taken as no data in {names}: the values {values}. If they are data, set the no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>El relleno no declarado de {names} se trata como sin datos: los valores {values}. Si son datos, ponga &quot;declared&quot; en los valores sin datos.</translation>
    </message>
    <message>
        <source>Only finding and downloading images needs it. Run &quot;pip install requests&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Solo se necesita para buscar y descargar imágenes. Ejecute &quot;pip install requests&quot;.</translation>
    </message>
    <message>
        <source>the Processing algorithm &quot;{name}&quot;</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>el algoritmo de Procesos «{name}»</translation>
    </message>
    <message>
        <source>With corrections, a second ensemble is trained after the first, so the curve starts again halfway.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Si hay correcciones, se entrena un segundo conjunto de modelos tras el primero, por lo que la curva vuelve a empezar a la mitad.</translation>
    </message>
</context>
</TS>
