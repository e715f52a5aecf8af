<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>ChangeScope</name>
    <message>
        <source>&quot;{name}&quot; cannot be edited. Make a new sample layer to draw in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no field &quot;{field}&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{name}&quot; holds no polygons. Make a new sample layer to draw in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a web or virtual layer. Export it as a GeoTIFF, and choose that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{name}&quot; was made by a newer ChangeScope. Update the plugin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;{path}&quot; is not a Python 3.9 or newer with GDAL, NumPy, SciPy and Jinja2. The log says what failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Python environment could not be made in {folder}: {cause}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A package was not found for this machine and Python {version}. The log names it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A path is too long for Windows. Turn on long paths, or use a QGIS profile with a shorter path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scheduler needs dask. Install it with &quot;pip install distributed&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stratified random sample of {drawn} pixels was drawn from {strata} strata, and {answered} of them were labelled. Accuracy and changed area were estimated with area-weighted stratified estimators (Olofsson et al. 2014; Stehman 2014). The 95% intervals combine a Jeffreys posterior for each stratum (Brown et al. 2001).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A worker cannot see {folder}. Put the images and the output on a disk that all machines share.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About {changed} ha changed, {share} of the area: with 95% confidence, {low} to {high} ha.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About {changed} pixels changed, {share} of the area: with 95% confidence, {low} to {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accuracy was measured on samples held out whole from training, which tends to overstate it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adaptive fusion (AFAF)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address of a dask cluster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After: {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All models were tested on the same {count} held-out samples. Such figures flatter the maps, and small differences between them are chance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also write a network&apos;s attention and feature maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also write the change as polygons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An unfinished run was resumed: {done} of {count} tiles were already mapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answered suggestions, or a label raster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply a saved model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area of interest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Areas are true ground areas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assess a map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attention along whole rows and columns. For large, connected changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attention and feature maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attention between the dates (GlobalD)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attention heads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attention within each date (GlobalM)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands after, as in 1-6,8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands before, as in 1-6,8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands used: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Basis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before and after are the same layer. Choose two dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before: {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Benchmark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled. Run the same command to go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write to &quot;{folder}&quot;. Check that the disk has room, or choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change between {before} and {after} was mapped with the model &quot;{model}&quot; of ChangeScope {version}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change in the band combinations that are otherwise steadiest. Needs no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change of colour, whatever the light and shade. Needs no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change polygons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change vector analysis (CVA)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL 3.4 or newer. Upgrade QGIS or GDAL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL&apos;s Python bindings. Use the Python of QGIS, or run &quot;conda install gdal&quot;, or &quot;apt-get install python3-gdal&quot; and make the venv with --system-site-packages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ChangeScope works, with warnings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed area (ha)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed area by zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed, adjusted for errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel and spatial attention (DCCSA)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check points also give the changed area with its 95% interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check points or reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the installation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or run &quot;pip install {package}&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a layer for each class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the before and after images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the field that holds the class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click Changed, and draw where the ground has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click Unchanged, and draw where the ground has not changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close other programs, or lower the memory budget.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cloud mask after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cloud mask before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clusters the differences around each pixel, so it bears speckle. Needs no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing the dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison of models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels of held-out samples, which flatter the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confusion matrix, in shares of the area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convolutions and a transformer, with change compared at three depths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct a shift between the dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counted on the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross-gated feed-forward network (CGFN), in place of a plain one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw check points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw inside the images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws a stratified random sample of a map, for an unbiased accuracy and changed area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each model gets a run folder of its own name inside the output folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each sample is saved at once in {path}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoder layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors of the first repeat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every model needs {packages}, which this QGIS lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything works.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field of the kinds of change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field that names each zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish a map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finishing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finishing the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a stratified random sample, weighted by area. The figures hold for the whole map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GDAL cannot find its coordinate systems. Remove the variables PROJ_LIB and PROJ_DATA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GDAL was built for another NumPy. Remove the NumPy that pip added, or install GDAL again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either a count of training pixels, or a share between 0 and 1, such as 0.03.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either a run folder, or a change map that another tool made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has the ground in the yellow frame changed? Each answer is saved at once. Zoom with + and -.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hectares</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held-out samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High end of its 95% interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold out each sample once, however long it takes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far each pixel&apos;s spectrum has moved. Needs no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it still fails, install Microsoft&apos;s latest Visual C++ Redistributable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Images</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install downloads {packages}, about {size} MB, into your QGIS profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install from a folder of wheels…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install or repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install without PyTorch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Installing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Installing failed. The log says why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Installing needs {size} MB of free space in {folder}. Free some space and install again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was trained on {changed} changed and {unchanged} unchanged samples ({pixels} pixels).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Job and versions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kappa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kappa on held-out samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kappa on held-out samples: {kappa}. This flatters the map: verify it with check points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kinds of change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the quick model settle the obvious pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Likely misses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local and global attention (GLAM), in place of plain attention</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local and global attention in the patch around each pixel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low end of its 95% interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes a run&apos;s map again with another threshold or mapping unit, or adds polygons and zones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the simulated example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map the change between two images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map: {file}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapped as changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapped as changed, surer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapped as changed: {hectares} ha ({share})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapped as changed: {pixels} pixels ({share})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapped as unchanged, the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapped: {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapping attention and features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapping change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maps another pair of images with the model of an earlier run, without training.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meanwhile, choose the device cpu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measures a map against answered check points, or a reference raster or layer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory budget, in MB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend what failed above, and check again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum mapping unit, in hectares</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Miss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mixing of change across depths (STCFL)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model with the highest kappa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More bands than this are reduced to principal components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiscale convolution (MSC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs PyTorch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No accuracy was measured for this map. Check points give the real accuracy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No accuracy was measured. Draw at least two changed and two unchanged polygons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No change stands out from the noise, so little is mapped. If there is some, draw samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No scheduler answers at {address}. Start one with &quot;dask scheduler&quot;, and check the address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No zone of {file} lies on the map. Check the layer and its CRS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is trained. The map and the report in the run folder are replaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of points (empty for as many as the precision needs)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One transformer over both dates&apos; patches. The simplest of the networks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the deep networks need PyTorch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the networks have attention and feature maps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options of the model, as NAME=VALUE with commas between them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overall accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PCA and k-means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes over the training pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patches of change smaller than {area} ha were removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels with a probability of at least {threshold} were classed as changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point {number} of {total}, {open} to go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Possible misses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision: half the 95% interval, as a share of the changed area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability of change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Processor cores (empty for all)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of change (recall)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of no change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PyTorch finds no &quot;{device}&quot; device, so the CPU does the work. &quot;changescope doctor&quot; says why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PyTorch is installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PyTorch was installed but does not start. The log says why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Python could not be started from &quot;{path}&quot;: {cause}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QGIS has a new Python since the last install.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the images</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relabel sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the packages that ChangeScope installed? Your maps and samples stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove what was installed…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report: {file}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounds of reweighting; 1 for none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the network on every pixel, even where its neighbours agree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running in {path}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs several models on the same samples, and sets their maps and accuracies side by side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which values mean changed and which unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select samples of both classes, or use all samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side of a patch, in pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side of a window, in pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slow feature analysis (ISFA)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Small neural networks on colour, texture and context. Takes seconds. Start here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something does not work. Follow the advice under each failure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectral angle (SAM)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stratum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suggest samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suggested samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tell the network where each pixel lies in its patch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tell the network which date each pixel is from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GPU failed, so the CPU does the work: {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GPU ran out of memory, so the batches were made smaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Python of QGIS has no pip. Install the system package &quot;python3-pip&quot; first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Python of QGIS was not found in {folder}. Choose a Python in the ChangeScope panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brightness of each band was matched to the images that the model was trained on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calculation stopped unexpectedly (code {code}), perhaps for lack of memory. Earlier results are untouched. Close other programs and run again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The class field says &quot;changed&quot; or &quot;unchanged&quot;, or 1 or 0. For other values, list them under the advanced parameters. The classical methods need no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The computer ran out of memory. Close other programs, or lower the memory budget, and run again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full. Free some space and install again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk that holds {folder} is full. Free some space, or choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The download failed. Check the connection and QGIS&apos;s proxy, or install from a folder of wheels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The download&apos;s certificate is not trusted. Ask your administrator for the network&apos;s certificate and name its file in the variable PIP_CERT, or install from a folder of wheels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edit could not be saved in &quot;{name}&quot;. Check that the disk has room and the file is not locked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file of &quot;{name}&quot; is missing. Repair or remove the layer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The images have no CRS, so hectares are unknown. Set the minimum mapping unit to 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The images have the size of {scene}, whose reference has {expected} changed and {stable} unchanged pixels. This one has {changed} and {unchanged}. Check which values mean changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The images need the bands that the model was trained on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last install was interrupted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layer &quot;{name}&quot; cannot be opened. Check its path, or choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map finds {recall} of the real change, and {precision} of what it marks did change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map has no CRS, so areas are in pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map has not been checked independently. Answer check points for an area that can be defended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map shows change in {changed} of {total} pixels, or {share}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map shows change on {changed} ha of {total} ha, or {share}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map was compared with reference data at {count} pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map was compared with {reference} at {count} pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The minimum mapping unit {value} is not an area. Give 0 or more hectares.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model sam needs two bands or more, but these images have one. Choose &quot;cva&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model {model} has no option &quot;{name}&quot;. &quot;changescope models&quot; lists its options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model {model} learns from samples. Give some, or choose a model that needs none, such as &quot;irmad&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model {model} needs PyTorch, which is not installed. Install it from the ChangeScope panel or with &quot;pip install torch&quot;, or choose the model &quot;quick&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model {model} needs the same bands on both dates, but these images&apos; bands differ ({before} before, {after} after). Choose matching bands, or the model &quot;irmad&quot; or &quot;quick&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option &quot;{text}&quot; has no value. Write it as NAME=VALUE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper&apos;s overall accuracy and kappa cannot both be right for this scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The papers use {scene} with {expected} bands. This run used {bands}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probabilities, the model and the report go into a run folder beside the map: &quot;a_run&quot; for &quot;a.tif&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The protocol would train on {changed} of {all_changed} changed and {unchanged} of {all_unchanged} unchanged pixels. Choose a share or count that takes two or more of each, not all, and at most {most}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The samples name only one kind of change, so kinds were not mapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scheduler at {address} has no worker. Start some with &quot;dask worker&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The seed cannot be {value}. Give a whole number from 0 up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated example, with its samples and its true map:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The threshold {value} is not a probability. Give a number from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {count} zones with most change. zones.csv has all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no model &quot;{name}&quot;. Choose one of: {choices}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no model to compare. Choose two or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These figures flatter the map. They come from your own samples, each held out whole from training, and people draw samples where the answer is clear. Check points give the real accuracy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These figures hold only where the reference has a class. It is not a random sample of known design, so no interval is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These images lie far from those that the model was trained on, so the map may be wrong. Verify it with check points, or train on samples drawn on these images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This NumPy calculates wrongly here. Upgrade QGIS or NumPy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This PyTorch cannot use NVIDIA&apos;s driver {version}. Update the driver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This PyTorch is for the CPU only. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or install a CUDA build of PyTorch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Python is for Intel Macs. A QGIS for Apple silicon trains the networks faster.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This estimate from {count} random check points corrects for the map&apos;s errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This project was saved by a newer ChangeScope. Update the plugin to use its settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This project&apos;s ChangeScope settings are damaged. Choose the layers again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold of probability (empty for the model&apos;s own)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To fit in memory, the network learns from {count} of the {total} labelled pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracing polygons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the preset &quot;compact&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training pixels were left out of the sample, and count in the area as labelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training pixels were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training steps, in place of epochs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trains a model on samples, and maps the change between two images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trial of a network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trial of the default model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True: {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the Python of QGIS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this Python…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User&apos;s accuracy of change (precision)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User&apos;s accuracy of no change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values that mean changed, with commas between them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values that mean unchanged, with commas between them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Versions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the running task, or cancel it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What departs from the usual relation of the dates, also between sensors. Needs no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether each of the two stages attends along rows or columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write &quot;changed&quot; or &quot;unchanged&quot; in their class field, and add them to the next detection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot; in their class field, and then assess the map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the points of a run that are most worth labelling next, best first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zones, for a table of areas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a cloud mask, or a Fmask, QA_PIXEL or SCL band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file in which every sample is changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file in which every sample is unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a network&apos;s size and schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>also write a network&apos;s attention and feature maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>also write the change as polygons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>check the installation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cpu, although there is an {card}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>do not correct a shift between the dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>draw a stratified random sample of a map, to verify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>how many cores to use (default: all)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kappa {kappa} on the simulated example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>let &quot;quick&quot; settle the obvious pixels, and a network the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>list the models and their options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>make a run&apos;s map again with another threshold, or add polygons and zones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>map another pair with a saved model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>map the tiles on a dask cluster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>measure a map&apos;s accuracy and changed area against check points or a reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not installed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one that &quot;changescope models&quot; lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>polygons outside which nothing is mapped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>polygons, for a table of changed area in each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>polygons, lines, points or a label raster; may be given more than once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>run a paper&apos;s protocol on a pair with a reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>run several models on the same samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>test networks on every sample, which is slower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the bands to use, as in 1-6,8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the earlier image; the map gets its grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the field that holds the class (default: class)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the field that names each zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the field that names kinds of change (default: kind)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder to write into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the later image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the layer, in a file that has several</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the least probability that counts as change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the loss went from {first} to {last}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the memory budget for mapping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the minimum mapping unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the model.changescope of an earlier run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the same seed gives the same result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>train a model on samples, and map the change between two images</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>values that mean changed, with commas between them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>values that mean unchanged, with commas between them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>where the networks run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with commas between them (default: all but the networks)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write a simulated pair with samples, to try things on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write the points that are most worth labelling next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{before} and {after} have too few clear pixels in common. Check the images, masks and area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} cannot be replaced. Close it in QGIS and other programs, or choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} cannot be written in this format. End its name with {suffix}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} does not exist. Check the path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} has no field &quot;{field}&quot;. Choose one of: {fields}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} has no polygons. Choose a polygon layer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} has no sample where both images have data. Check its CRS, or draw polygons on the images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} has {count} changed samples but no unchanged one on the images. Draw at least two unchanged polygons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} has {count} unchanged samples but no changed one on the images. Draw at least two changed polygons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another output folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a ChangeScope model. Choose the model.changescope of a finished run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the detection again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} is not part of the example and would be overwritten. Choose another output folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} names {count} kinds of change, and the limit is {limit}. Merge some, or clear the field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} unpacks to more than {limit} MB, which no ChangeScope model does. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} was made by a newer ChangeScope. Update ChangeScope to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} was written by a newer ChangeScope. Update the plugin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file}: these features lie under cloud or on no data, and were left out: {ids}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{folder} is a file, not a folder. Choose another output folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{folder} is not the folder of a finished run. Choose one that holds change.tif and report.json.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{folder} is read-only or cannot be made. Choose another output folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{message} Details are in the Log Messages panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{model} was left out. {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Choose one of: {choices}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Give a whole number from 1 up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{problem}. See &quot;{command} --help&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{size} GB, {cores} processor cores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source} has the class values {values}. Say which mean changed and which unchanged (--changed and --unchanged on the command line).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{time} left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} is given as both changed and unchanged for {source}. Keep it in one class.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
