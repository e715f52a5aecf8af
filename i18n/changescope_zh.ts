<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>ChangeScope</name>
    <message>
        <source>&quot;{name}&quot; cannot be edited. Make a new sample layer to draw in.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{name}”无法编辑。请新建样本图层来绘制。</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no field &quot;{field}&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{name}”没有字段“{field}”。</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; holds no polygons. Make a new sample layer to draw in.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{name}”不含多边形。请新建样本图层来绘制。</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; was made by a newer ChangeScope. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{name}”由更新版本的 ChangeScope 生成。请更新插件。</translation>
    </message>
    <message>
        <source>&quot;{path}&quot; is not a Python 3.9 or newer with GDAL, NumPy, SciPy and Jinja2. The log says what failed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{path}”不是带有 GDAL、NumPy、SciPy 和 Jinja2 的 Python 3.9 或更高版本。失败项见日志。</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>95% 置信区间</translation>
    </message>
    <message>
        <source>A Python environment could not be made in {folder}: {cause}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法在 {folder} 中创建 Python 环境：{cause}</translation>
    </message>
    <message>
        <source>A package was not found for this machine and Python {version}. The log names it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>有软件包找不到适用于本机和 Python {version} 的版本。其名称见日志。</translation>
    </message>
    <message>
        <source>A path is too long for Windows. Turn on long paths, or use a QGIS profile with a shorter path.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>路径超出 Windows 的长度限制。请启用长路径，或使用路径更短的 QGIS 用户配置。</translation>
    </message>
    <message>
        <source>A scheduler needs dask. Install it with &quot;pip install distributed&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>调度器需要 dask。请用“pip install distributed”安装。</translation>
    </message>
    <message>
        <source>A stratified random sample of {drawn} pixels was drawn from {strata} strata, and {answered} of them were labelled. Accuracy and changed area were estimated with area-weighted stratified estimators (Olofsson et al. 2014; Stehman 2014). The 95% intervals combine a Jeffreys posterior for each stratum (Brown et al. 2001).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>采用分层随机抽样从 {strata} 个抽样层中抽取了 {drawn} 个像元，并判读了其中 {answered} 个。精度和变化面积采用面积加权的分层估计量估计（Olofsson et al. 2014; Stehman 2014）。95% 置信区间由各抽样层的 Jeffreys 后验分布合成（Brown et al. 2001）。</translation>
    </message>
    <message>
        <source>A worker cannot see {folder}. Put the images and the output on a disk that all machines share.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>有工作节点无法访问 {folder}。请将影像和输出放在所有机器共享的磁盘上。</translation>
    </message>
    <message>
        <source>About {changed} ha changed, {share} of the area: with 95% confidence, {low} to {high} ha.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>约 {changed} 公顷发生变化，占总面积的 {share}；95% 置信区间为 {low} 至 {high} 公顷。</translation>
    </message>
    <message>
        <source>About {changed} pixels changed, {share} of the area: with 95% confidence, {low} to {high}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>约 {changed} 个像元发生变化，占总面积的 {share}；95% 置信区间为 {low} 至 {high}。</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>精度</translation>
    </message>
    <message>
        <source>Accuracy was measured on samples held out whole from training, which tends to overstate it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>精度是用整体留出、未参与训练的样本评价的，往往偏高。</translation>
    </message>
    <message>
        <source>Adaptive fusion (AFAF)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>自适应融合（AFAF）</translation>
    </message>
    <message>
        <source>Address of a dask cluster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>dask 集群地址</translation>
    </message>
    <message>
        <source>After</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后期</translation>
    </message>
    <message>
        <source>After: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后期：{name}</translation>
    </message>
    <message>
        <source>Also write a network&apos;s attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>同时输出网络的注意力图和特征图</translation>
    </message>
    <message>
        <source>Also write the change as polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>同时将变化输出为多边形</translation>
    </message>
    <message>
        <source>An unfinished run was resumed: {done} of {count} tiles were already mapped.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已继续未完成的运行：{count} 个瓦片中已有 {done} 个完成制图。</translation>
    </message>
    <message>
        <source>Answered suggestions, or a label raster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已判读的推荐点，或标签栅格</translation>
    </message>
    <message>
        <source>Apply a saved model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>应用已保存的模型</translation>
    </message>
    <message>
        <source>Area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>面积</translation>
    </message>
    <message>
        <source>Area of interest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>研究区</translation>
    </message>
    <message>
        <source>Areas are true ground areas.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>面积均为实际地面面积。</translation>
    </message>
    <message>
        <source>Assess a map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>评价变化图</translation>
    </message>
    <message>
        <source>Attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>注意力图和特征图</translation>
    </message>
    <message>
        <source>Attention between the dates (GlobalD)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>时相之间的注意力（GlobalD）</translation>
    </message>
    <message>
        <source>Attention heads</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>注意力头数</translation>
    </message>
    <message>
        <source>Attention within each date (GlobalM)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>各时相内部的注意力（GlobalM）</translation>
    </message>
    <message>
        <source>Back</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>上一个</translation>
    </message>
    <message>
        <source>Bands after, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后期波段，如 1-6,8</translation>
    </message>
    <message>
        <source>Bands before, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期波段，如 1-6,8</translation>
    </message>
    <message>
        <source>Bands used: {count}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>所用波段数：{count}</translation>
    </message>
    <message>
        <source>Basis</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>依据</translation>
    </message>
    <message>
        <source>Before</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期</translation>
    </message>
    <message>
        <source>Before and after are the same layer. Choose two dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期和后期是同一图层。请选择两个时相。</translation>
    </message>
    <message>
        <source>Before: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期：{name}</translation>
    </message>
    <message>
        <source>Benchmark</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>基准测试</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>取消</translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法判断</translation>
    </message>
    <message>
        <source>Cannot write to &quot;{folder}&quot;. Check that the disk has room, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法写入“{folder}”。请检查磁盘空间，或选择其他文件夹。</translation>
    </message>
    <message>
        <source>Change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化</translation>
    </message>
    <message>
        <source>Change between {before} and {after} was mapped with the model &quot;{model}&quot; of ChangeScope {version}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>使用 ChangeScope {version} 的“{model}”模型对 {before} 与 {after} 之间的变化进行了制图。</translation>
    </message>
    <message>
        <source>Change map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图</translation>
    </message>
    <message>
        <source>Change polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化多边形</translation>
    </message>
    <message>
        <source>Change report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化报告</translation>
    </message>
    <message>
        <source>Change vector analysis (CVA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化向量分析（CVA）</translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL&apos;s Python bindings. Use the Python of QGIS, or run &quot;conda install gdal&quot;, or &quot;apt-get install python3-gdal&quot; and make the venv with --system-site-packages.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope 需要 GDAL 的 Python 绑定。请使用 QGIS 的 Python，或运行“conda install gdal”，或运行“apt-get install python3-gdal”并用 --system-site-packages 创建 venv。</translation>
    </message>
    <message>
        <source>ChangeScope works, with warnings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope 可以运行，但有警告。</translation>
    </message>
    <message>
        <source>Changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化</translation>
    </message>
    <message>
        <source>Changed area (ha)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化面积（公顷）</translation>
    </message>
    <message>
        <source>Changed area by zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>各分区变化面积</translation>
    </message>
    <message>
        <source>Changed, adjusted for errors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化（经误差校正）</translation>
    </message>
    <message>
        <source>Channel and spatial attention (DCCSA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>通道和空间注意力（DCCSA）</translation>
    </message>
    <message>
        <source>Check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>检查点</translation>
    </message>
    <message>
        <source>Check points also give the changed area with its 95% interval.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>检查点还可给出变化面积及其 95% 置信区间。</translation>
    </message>
    <message>
        <source>Check points or reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>检查点或参考数据</translation>
    </message>
    <message>
        <source>Check the installation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>检查安装</translation>
    </message>
    <message>
        <source>Checking</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在检查</translation>
    </message>
    <message>
        <source>Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or run &quot;pip install {package}&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请在 ChangeScope 面板的“安装设置”中选择“安装或修复”，或运行“pip install {package}”。</translation>
    </message>
    <message>
        <source>Choose a layer for each class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请为每个类别选择一个图层。</translation>
    </message>
    <message>
        <source>Choose the before and after images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请选择前期和后期影像。</translation>
    </message>
    <message>
        <source>Choose the field that holds the class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请选择存放类别的字段。</translation>
    </message>
    <message>
        <source>Class field</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>类别字段</translation>
    </message>
    <message>
        <source>Click Changed, and draw where the ground has changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>单击“变化”，在地表发生变化的位置绘制。</translation>
    </message>
    <message>
        <source>Click Unchanged, and draw where the ground has not changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>单击“未变化”，在地表未发生变化的位置绘制。</translation>
    </message>
    <message>
        <source>Close other programs, or lower the memory budget.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请关闭其他程序或降低内存上限。</translation>
    </message>
    <message>
        <source>Cloud mask after</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后期云掩膜</translation>
    </message>
    <message>
        <source>Cloud mask before</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期云掩膜</translation>
    </message>
    <message>
        <source>Compare models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>比较模型</translation>
    </message>
    <message>
        <source>Comparing the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在比较两期影像</translation>
    </message>
    <message>
        <source>Comparison of models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型比较</translation>
    </message>
    <message>
        <source>Computer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>计算机</translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>混淆矩阵（像元数）</translation>
    </message>
    <message>
        <source>Confusion matrix, in shares of the area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>混淆矩阵（面积比例）</translation>
    </message>
    <message>
        <source>Convolutions and a transformer, with change compared at three depths.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>结合卷积与 Transformer，在三个深度上比较变化。</translation>
    </message>
    <message>
        <source>Copy the log</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>复制日志</translation>
    </message>
    <message>
        <source>Correct a shift between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>校正两期影像间的偏移</translation>
    </message>
    <message>
        <source>Counted on the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图上统计</translation>
    </message>
    <message>
        <source>Cross-gated feed-forward network (CGFN), in place of a plain one</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用交叉门控前馈网络（CGFN）代替普通前馈网络</translation>
    </message>
    <message>
        <source>Delete sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>删除样本</translation>
    </message>
    <message>
        <source>Detect change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>检测变化</translation>
    </message>
    <message>
        <source>Device</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>设备</translation>
    </message>
    <message>
        <source>Draw check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>抽取检查点</translation>
    </message>
    <message>
        <source>Draw inside the images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请在影像范围内绘制。</translation>
    </message>
    <message>
        <source>Draw sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>绘制样本</translation>
    </message>
    <message>
        <source>Draws a stratified random sample of a map, for an unbiased accuracy and changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>对变化图进行分层随机抽样，以无偏估计精度和变化面积。</translation>
    </message>
    <message>
        <source>Each model gets a run folder of its own name inside the output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每个模型在输出文件夹中都有一个同名的运行文件夹。</translation>
    </message>
    <message>
        <source>Each sample is saved at once in {path}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每个样本都会立即保存到 {path}。</translation>
    </message>
    <message>
        <source>Encoder layers</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>编码器层数</translation>
    </message>
    <message>
        <source>End</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>结束</translation>
    </message>
    <message>
        <source>Errors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>误差</translation>
    </message>
    <message>
        <source>Errors of the first repeat</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>第一次重复的误差</translation>
    </message>
    <message>
        <source>Every model needs {packages}, which this QGIS lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>所有模型都需要 {packages}，但此 QGIS 中没有。</translation>
    </message>
    <message>
        <source>Everything works.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>一切正常。</translation>
    </message>
    <message>
        <source>Failed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>失败</translation>
    </message>
    <message>
        <source>False alarm</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>误检</translation>
    </message>
    <message>
        <source>Field of the kinds of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化类型字段</translation>
    </message>
    <message>
        <source>Field that names each zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>分区名称字段</translation>
    </message>
    <message>
        <source>Finish a map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图后处理</translation>
    </message>
    <message>
        <source>Finishing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后处理</translation>
    </message>
    <message>
        <source>Finishing the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在对变化图进行后处理</translation>
    </message>
    <message>
        <source>GDAL cannot find its coordinate systems. Remove the variables PROJ_LIB and PROJ_DATA.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GDAL 找不到其坐标系。请删除环境变量 PROJ_LIB 和 PROJ_DATA。</translation>
    </message>
    <message>
        <source>GDAL was built for another NumPy. Remove the NumPy that pip added, or install GDAL again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GDAL 是针对另一版本的 NumPy 构建的。请移除 pip 安装的 NumPy，或重新安装 GDAL。</translation>
    </message>
    <message>
        <source>Give either a count of training pixels, or a share between 0 and 1, such as 0.03.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请给出训练像元数，或 0 到 1 之间的比例（如 0.03），二者择一。</translation>
    </message>
    <message>
        <source>Give either a run folder, or a change map that another tool made.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请指定运行文件夹，或其他工具生成的变化图，二者择一。</translation>
    </message>
    <message>
        <source>Has the ground in the yellow frame changed? Each answer is saved at once. Zoom with + and -.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>黄框内的地表是否发生了变化？每次判读都会立即保存。用 + 和 - 缩放。</translation>
    </message>
    <message>
        <source>Hectares</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>公顷</translation>
    </message>
    <message>
        <source>Held-out samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>留出样本</translation>
    </message>
    <message>
        <source>High end of its 95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>95% 置信区间上限</translation>
    </message>
    <message>
        <source>Hit</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正确检出</translation>
    </message>
    <message>
        <source>If it still fails, install Microsoft&apos;s latest Visual C++ Redistributable.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>若仍然失败，请安装 Microsoft 最新的 Visual C++ Redistributable。</translation>
    </message>
    <message>
        <source>Images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像</translation>
    </message>
    <message>
        <source>Install</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>安装</translation>
    </message>
    <message>
        <source>Install downloads {packages}, about {size} MB, into your QGIS profile.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>单击“安装”会将 {packages}（约 {size} MB）下载到您的 QGIS 用户配置中。</translation>
    </message>
    <message>
        <source>Install from a folder of wheels…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>从 wheel 文件夹安装…</translation>
    </message>
    <message>
        <source>Install or repair</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>安装或修复</translation>
    </message>
    <message>
        <source>Install without PyTorch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>安装（不含 PyTorch）</translation>
    </message>
    <message>
        <source>Installing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在安装</translation>
    </message>
    <message>
        <source>Installing failed. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>安装失败。原因见日志。</translation>
    </message>
    <message>
        <source>Installing needs {size} MB of free space in {folder}. Free some space and install again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>安装需要 {folder} 中有 {size} MB 可用空间。请释放空间后重新安装。</translation>
    </message>
    <message>
        <source>It was trained on {changed} changed and {unchanged} unchanged samples ({pixels} pixels).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型使用 {changed} 个变化样本和 {unchanged} 个未变化样本（{pixels} 个像元）训练。</translation>
    </message>
    <message>
        <source>Job and versions</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>任务和版本</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Kappa on held-out samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>留出样本的 Kappa</translation>
    </message>
    <message>
        <source>Kind</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>类型</translation>
    </message>
    <message>
        <source>Kinds of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化类型</translation>
    </message>
    <message>
        <source>Likely misses</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>很可能漏检</translation>
    </message>
    <message>
        <source>Local and global attention (GLAM), in place of plain attention</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用局部和全局注意力（GLAM）代替普通注意力</translation>
    </message>
    <message>
        <source>Local and global attention in the patch around each pixel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在每个像元周围的图像块中计算局部和全局注意力。</translation>
    </message>
    <message>
        <source>Low end of its 95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>95% 置信区间下限</translation>
    </message>
    <message>
        <source>Makes a run&apos;s map again with another threshold or mapping unit, or adds polygons and zones.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用其他阈值或最小制图单元重新生成某次运行的变化图，或添加多边形和分区。</translation>
    </message>
    <message>
        <source>Making the simulated example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在生成模拟示例</translation>
    </message>
    <message>
        <source>Map: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图：{file}</translation>
    </message>
    <message>
        <source>Mapped as changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图上判为变化</translation>
    </message>
    <message>
        <source>Mapped as changed: {hectares} ha ({share})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图上判为变化：{hectares} 公顷（{share}）</translation>
    </message>
    <message>
        <source>Mapped as changed: {pixels} pixels ({share})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图上判为变化：{pixels} 个像元（{share}）</translation>
    </message>
    <message>
        <source>Mapped as unchanged, the rest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图上判为未变化的其余部分</translation>
    </message>
    <message>
        <source>Mapped: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图上：{name}</translation>
    </message>
    <message>
        <source>Mapping attention and features</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在生成注意力图和特征图</translation>
    </message>
    <message>
        <source>Mapping change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在进行变化制图</translation>
    </message>
    <message>
        <source>Maps another pair of images with the model of an earlier run, without training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用先前运行的模型对另一对影像制图，无需训练。</translation>
    </message>
    <message>
        <source>Meanwhile, choose the device cpu.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在此之前，请选择设备 cpu。</translation>
    </message>
    <message>
        <source>Measures a map against answered check points, or a reference raster or layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>依据已判读的检查点、参考栅格或参考图层评价变化图。</translation>
    </message>
    <message>
        <source>Memory</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>内存</translation>
    </message>
    <message>
        <source>Memory budget, in MB</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>内存上限（MB）</translation>
    </message>
    <message>
        <source>Mend what failed above, and check again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请解决上述失败项后再次检查。</translation>
    </message>
    <message>
        <source>Methods</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>方法</translation>
    </message>
    <message>
        <source>Minimum mapping unit, in hectares</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>最小制图单元（公顷）</translation>
    </message>
    <message>
        <source>Miss</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>漏检</translation>
    </message>
    <message>
        <source>Mixing of change across depths (STCFL)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>跨深度混合变化信息（STCFL）</translation>
    </message>
    <message>
        <source>Model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型</translation>
    </message>
    <message>
        <source>Model file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型文件</translation>
    </message>
    <message>
        <source>Model with the highest kappa</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa 最高的模型</translation>
    </message>
    <message>
        <source>Models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型</translation>
    </message>
    <message>
        <source>More bands than this are reduced to principal components</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>波段数超过此值时降维为主成分</translation>
    </message>
    <message>
        <source>Multiscale convolution (MSC)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>多尺度卷积（MSC）</translation>
    </message>
    <message>
        <source>Needs PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>需要 PyTorch。</translation>
    </message>
    <message>
        <source>Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无需样本。</translation>
    </message>
    <message>
        <source>No accuracy was measured for this map. Check points give the real accuracy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此变化图未评价精度。检查点可给出真实精度。</translation>
    </message>
    <message>
        <source>No accuracy was measured. Draw at least two changed and two unchanged polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未评价精度。请至少绘制两个变化多边形和两个未变化多边形。</translation>
    </message>
    <message>
        <source>No change stands out from the noise, so little is mapped. If there is some, draw samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>没有明显高于噪声的变化，因此检出的变化很少。如果确有变化，请绘制样本。</translation>
    </message>
    <message>
        <source>No class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无类别</translation>
    </message>
    <message>
        <source>No data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无数据</translation>
    </message>
    <message>
        <source>No scheduler answers at {address}. Start one with &quot;dask scheduler&quot;, and check the address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{address} 上没有调度器响应。请用“dask scheduler”启动调度器，并检查地址。</translation>
    </message>
    <message>
        <source>No zone of {file} lies on the map. Check the layer and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 中没有分区位于变化图范围内。请检查图层及其 CRS。</translation>
    </message>
    <message>
        <source>Note: {text}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>提示：{text}</translation>
    </message>
    <message>
        <source>Nothing is trained. The map and the report in the run folder are replaced.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>不进行训练。运行文件夹中的变化图和报告将被替换。</translation>
    </message>
    <message>
        <source>Number of points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>点数</translation>
    </message>
    <message>
        <source>Number of points (empty for as many as the precision needs)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>点数（留空则按估计精度确定）</translation>
    </message>
    <message>
        <source>OK</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正常</translation>
    </message>
    <message>
        <source>One transformer over both dates&apos; patches. The simplest of the networks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用一个 Transformer 处理两期图像块。是最简单的网络。</translation>
    </message>
    <message>
        <source>Only the deep networks need PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>只有深度网络需要 PyTorch。</translation>
    </message>
    <message>
        <source>Only the networks have attention and feature maps.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>只有网络才有注意力图和特征图。</translation>
    </message>
    <message>
        <source>Options of the model, as NAME=VALUE with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型选项，写成 NAME=VALUE，以英文逗号分隔</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>输出文件夹</translation>
    </message>
    <message>
        <source>Overall accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>总体精度</translation>
    </message>
    <message>
        <source>PCA and k-means</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PCA 与 k 均值</translation>
    </message>
    <message>
        <source>Passes over the training pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>遍历训练像元的轮数</translation>
    </message>
    <message>
        <source>Patches of change smaller than {area} ha were removed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已去除小于 {area} 公顷的变化图斑。</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>像元</translation>
    </message>
    <message>
        <source>Pixels with a probability of at least {threshold} were classed as changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>概率不低于 {threshold} 的像元被判为变化。</translation>
    </message>
    <message>
        <source>Point {number} of {total}, {open} to go</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>第 {number} 个点，共 {total} 个，还剩 {open} 个</translation>
    </message>
    <message>
        <source>Points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>点数</translation>
    </message>
    <message>
        <source>Possible misses</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>可能漏检</translation>
    </message>
    <message>
        <source>Precision: half the 95% interval, as a share of the changed area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>估计精度：95% 置信区间的半宽占变化面积的比例</translation>
    </message>
    <message>
        <source>Preset</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>预设</translation>
    </message>
    <message>
        <source>Probability of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化概率</translation>
    </message>
    <message>
        <source>Processor cores (empty for all)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>处理器核心数（留空则用全部）</translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of change (recall)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化类生产者精度（召回率）</translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of no change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未变化类生产者精度</translation>
    </message>
    <message>
        <source>PyTorch finds no &quot;{device}&quot; device, so the CPU does the work. &quot;changescope doctor&quot; says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch 找不到“{device}”设备，改由 CPU 计算。运行“changescope doctor”可查看原因。</translation>
    </message>
    <message>
        <source>PyTorch is installed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch 已安装。</translation>
    </message>
    <message>
        <source>PyTorch was installed but does not start. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PyTorch 已安装但无法启动。原因见日志。</translation>
    </message>
    <message>
        <source>Python could not be started from &quot;{path}&quot;: {cause}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法从“{path}”启动 Python：{cause}。</translation>
    </message>
    <message>
        <source>QGIS has a new Python since the last install.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>自上次安装后，QGIS 的 Python 已更换。</translation>
    </message>
    <message>
        <source>Quick</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>快速</translation>
    </message>
    <message>
        <source>Reading the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在读取影像</translation>
    </message>
    <message>
        <source>Reference data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>参考数据</translation>
    </message>
    <message>
        <source>Relabel sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>重新标注样本</translation>
    </message>
    <message>
        <source>Remove the packages that ChangeScope installed? Your maps and samples stay.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>要移除 ChangeScope 安装的软件包吗？您的变化图和样本会保留。</translation>
    </message>
    <message>
        <source>Remove what was installed…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>移除已安装内容…</translation>
    </message>
    <message>
        <source>Removing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在移除</translation>
    </message>
    <message>
        <source>Report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>报告</translation>
    </message>
    <message>
        <source>Report: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>报告：{file}</translation>
    </message>
    <message>
        <source>Rounds of reweighting; 1 for none</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>重新加权的轮数；1 表示不重新加权</translation>
    </message>
    <message>
        <source>Run folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>运行文件夹</translation>
    </message>
    <message>
        <source>Run the network on every pixel, even where its neighbours agree</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>对每个像元都运行网络，即使其相邻像元结果一致</translation>
    </message>
    <message>
        <source>Runs several models on the same samples, and sets their maps and accuracies side by side.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用同一组样本运行多个模型，并列比较其变化图和精度。</translation>
    </message>
    <message>
        <source>Samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>样本</translation>
    </message>
    <message>
        <source>Say which values mean changed and which unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请指定哪些值表示变化、哪些表示未变化。</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>秒</translation>
    </message>
    <message>
        <source>Seed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Select samples of both classes, or use all samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请同时选中两个类别的样本，或使用全部样本。</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>安装设置</translation>
    </message>
    <message>
        <source>Share</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>比例</translation>
    </message>
    <message>
        <source>Side of a patch, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图像块边长（像元）</translation>
    </message>
    <message>
        <source>Side of a window, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>窗口边长（像元）</translation>
    </message>
    <message>
        <source>Slow feature analysis (ISFA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>慢特征分析（ISFA）</translation>
    </message>
    <message>
        <source>Small neural networks on colour, texture and context. Takes seconds. Start here.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>基于颜色、纹理和上下文的小型神经网络。只需数秒，建议首选。</translation>
    </message>
    <message>
        <source>Something does not work. Follow the advice under each failure.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>有项目未能正常工作。请按各失败项下方的建议处理。</translation>
    </message>
    <message>
        <source>Spectral angle (SAM)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>光谱角（SAM）</translation>
    </message>
    <message>
        <source>Start</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>开始</translation>
    </message>
    <message>
        <source>Stratum</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>抽样层</translation>
    </message>
    <message>
        <source>Suggest samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>推荐样本</translation>
    </message>
    <message>
        <source>Suggested samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>推荐的样本</translation>
    </message>
    <message>
        <source>System</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>系统</translation>
    </message>
    <message>
        <source>Tell the network where each pixel lies in its patch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>向网络提供每个像元在图像块中的位置</translation>
    </message>
    <message>
        <source>Tell the network which date each pixel is from</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>向网络提供每个像元所属的时相</translation>
    </message>
    <message>
        <source>The GPU failed, so the CPU does the work: {reason}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GPU 出错，改由 CPU 计算：{reason}</translation>
    </message>
    <message>
        <source>The GPU ran out of memory, so the batches were made smaller.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GPU 显存不足，已减小批大小。</translation>
    </message>
    <message>
        <source>The Python of QGIS has no pip. Install the system package &quot;python3-pip&quot; first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>QGIS 的 Python 没有 pip。请先安装系统软件包“python3-pip”。</translation>
    </message>
    <message>
        <source>The Python of QGIS was not found in {folder}. Choose a Python in the ChangeScope panel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在 {folder} 中未找到 QGIS 的 Python。请在 ChangeScope 面板中选择 Python。</translation>
    </message>
    <message>
        <source>The brightness of each band was matched to the images that the model was trained on.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已将各波段的亮度匹配到训练模型所用的影像。</translation>
    </message>
    <message>
        <source>The calculation stopped unexpectedly (code {code}), perhaps for lack of memory. Earlier results are untouched. Close other programs and run again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>计算意外停止（代码 {code}），可能是内存不足。先前的结果不受影响。请关闭其他程序后重新运行。</translation>
    </message>
    <message>
        <source>The class field says &quot;changed&quot; or &quot;unchanged&quot;, or 1 or 0. For other values, list them under the advanced parameters. The classical methods need no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>类别字段的值为“changed”或“unchanged”，也可为 1 或 0。如为其他值，请在高级参数中列出。经典方法无需样本。</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Close other programs, or lower the memory budget, and run again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>计算机内存不足。请关闭其他程序或降低内存上限，然后重新运行。</translation>
    </message>
    <message>
        <source>The disk is full. Free some space and install again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>磁盘已满。请释放空间后重新安装。</translation>
    </message>
    <message>
        <source>The disk that holds {folder} is full. Free some space, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 所在的磁盘已满。请释放空间，或选择其他文件夹。</translation>
    </message>
    <message>
        <source>The download failed. Check the connection and QGIS&apos;s proxy, or install from a folder of wheels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>下载失败。请检查网络连接和 QGIS 的代理，或从 wheel 文件夹安装。</translation>
    </message>
    <message>
        <source>The download&apos;s certificate is not trusted. Ask your administrator for the network&apos;s certificate and name its file in the variable PIP_CERT, or install from a folder of wheels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>下载站点的证书不受信任。请向管理员索取网络证书，并在环境变量 PIP_CERT 中指定该文件，或从 wheel 文件夹安装。</translation>
    </message>
    <message>
        <source>The edit could not be saved in &quot;{name}&quot;. Check that the disk has room and the file is not locked.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法将编辑保存到“{name}”。请确认磁盘有空间且文件未被锁定。</translation>
    </message>
    <message>
        <source>The file of &quot;{name}&quot; is missing. Repair or remove the layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{name}”的文件缺失。请修复或移除该图层。</translation>
    </message>
    <message>
        <source>The images have no CRS, so hectares are unknown. Set the minimum mapping unit to 0.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像没有 CRS，无法计算公顷数。请将最小制图单元设为 0。</translation>
    </message>
    <message>
        <source>The images have the size of {scene}, whose reference has {expected} changed and {stable} unchanged pixels. This one has {changed} and {unchanged}. Check which values mean changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像尺寸与 {scene} 相同，其参考数据有 {expected} 个变化像元和 {stable} 个未变化像元，而当前参考数据分别为 {changed} 个和 {unchanged} 个。请检查哪些值表示变化。</translation>
    </message>
    <message>
        <source>The images need the bands that the model was trained on.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像须含有训练模型所用的波段。</translation>
    </message>
    <message>
        <source>The last install was interrupted.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>上次安装被中断。</translation>
    </message>
    <message>
        <source>The layer &quot;{name}&quot; cannot be opened. Check its path, or choose another.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法打开图层“{name}”。请检查其路径，或选择其他图层。</translation>
    </message>
    <message>
        <source>The map finds {recall} of the real change, and {precision} of what it marks did change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图检出了 {recall} 的真实变化，其标出的变化中有 {precision} 确实发生了变化。</translation>
    </message>
    <message>
        <source>The map has no CRS, so areas are in pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图没有 CRS，因此面积以像元计。</translation>
    </message>
    <message>
        <source>The map has not been checked independently. Answer check points for an area that can be defended.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图尚未经过独立验证。请判读检查点，以得到经得起检验的面积。</translation>
    </message>
    <message>
        <source>The map shows change in {changed} of {total} pixels, or {share}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图显示，{total} 个像元中有 {changed} 个发生变化，占 {share}。</translation>
    </message>
    <message>
        <source>The map shows change on {changed} ha of {total} ha, or {share}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图显示，{total} 公顷中有 {changed} 公顷发生变化，占 {share}。</translation>
    </message>
    <message>
        <source>The map was compared with reference data at {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已在 {count} 个像元上将变化图与参考数据比较。</translation>
    </message>
    <message>
        <source>The map was compared with {reference} at {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已在 {count} 个像元上将变化图与 {reference} 比较。</translation>
    </message>
    <message>
        <source>The minimum mapping unit {value} is not an area. Give 0 or more hectares.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>最小制图单元 {value} 不是有效面积。请输入不小于 0 的公顷数。</translation>
    </message>
    <message>
        <source>The model sam needs two bands or more, but these images have one. Choose &quot;cva&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型 sam 至少需要两个波段，但这些影像只有一个。请选择“cva”。</translation>
    </message>
    <message>
        <source>The model {model} has no option &quot;{name}&quot;. &quot;changescope models&quot; lists its options.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型 {model} 没有选项“{name}”。运行“changescope models”可列出其选项。</translation>
    </message>
    <message>
        <source>The model {model} learns from samples. Give some, or choose a model that needs none, such as &quot;irmad&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型 {model} 需要从样本学习。请提供样本，或选择无需样本的模型，如“irmad”。</translation>
    </message>
    <message>
        <source>The model {model} needs PyTorch, which is not installed. Install it from the ChangeScope panel or with &quot;pip install torch&quot;, or choose the model &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型 {model} 需要 PyTorch，但尚未安装。请在 ChangeScope 面板中或用“pip install torch”安装，或选择模型“quick”。</translation>
    </message>
    <message>
        <source>The model {model} needs the same bands on both dates, but these images&apos; bands differ ({before} before, {after} after). Choose matching bands, or the model &quot;irmad&quot; or &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型 {model} 要求两期波段相同，但这两幅影像的波段不同（前期 {before}，后期 {after}）。请选择对应的波段，或改用模型“irmad”或“quick”。</translation>
    </message>
    <message>
        <source>The option &quot;{text}&quot; has no value. Write it as NAME=VALUE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>选项“{text}”没有值。请写成 NAME=VALUE 的形式。</translation>
    </message>
    <message>
        <source>The paper&apos;s overall accuracy and kappa cannot both be right for this scene.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>对于此场景，论文中的总体精度和 Kappa 不可能都正确。</translation>
    </message>
    <message>
        <source>The papers use {scene} with {expected} bands. This run used {bands}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>论文使用的 {scene} 有 {expected} 个波段。本次运行使用了 {bands} 个。</translation>
    </message>
    <message>
        <source>The probabilities, the model and the report go into a run folder beside the map: &quot;a_run&quot; for &quot;a.tif&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>概率、模型和报告会存入变化图旁的运行文件夹：“a.tif”对应“a_run”。</translation>
    </message>
    <message>
        <source>The protocol would train on {changed} of {all_changed} changed and {unchanged} of {all_unchanged} unchanged pixels. Choose a share or count that takes two or more of each, not all, and at most {most}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>该实验方案将使用 {all_changed} 个变化像元中的 {changed} 个、{all_unchanged} 个未变化像元中的 {unchanged} 个进行训练。请调整比例或数量，使每类至少取两个且不全取，并且不超过 {most} 个。</translation>
    </message>
    <message>
        <source>The samples name only one kind of change, so kinds were not mapped.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>样本中只有一种变化类型，因此未对类型制图。</translation>
    </message>
    <message>
        <source>The scheduler at {address} has no worker. Start some with &quot;dask worker&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{address} 上的调度器没有工作节点。请用“dask worker”启动。</translation>
    </message>
    <message>
        <source>The seed cannot be {value}. Give a whole number from 0 up.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>随机种子不能为 {value}。请输入不小于 0 的整数。</translation>
    </message>
    <message>
        <source>The simulated example, with its samples and its true map:</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模拟示例及其样本和真值图：</translation>
    </message>
    <message>
        <source>The threshold {value} is not a probability. Give a number from 0 to 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>阈值 {value} 不是概率值。请输入 0 到 1 之间的数。</translation>
    </message>
    <message>
        <source>The {count} zones with most change. zones.csv has all.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化最多的 {count} 个分区。全部分区见 zones.csv。</translation>
    </message>
    <message>
        <source>There is no model &quot;{name}&quot;. Choose one of: {choices}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>没有模型“{name}”。可选：{choices}。</translation>
    </message>
    <message>
        <source>There is no model to compare. Choose two or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>没有可比较的模型。请至少选择两个。</translation>
    </message>
    <message>
        <source>These figures hold only where the reference has a class. It is not a random sample of known design, so no interval is given.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>这些指标只在参考数据有类别的位置有效。参考数据并非来自设计已知的随机抽样，因此不给出置信区间。</translation>
    </message>
    <message>
        <source>These images lie far from those that the model was trained on, so the map may be wrong. Verify it with check points, or train on samples drawn on these images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>这些影像与训练模型所用的影像差异很大，变化图可能有误。请用检查点验证，或在这些影像上绘制样本并训练。</translation>
    </message>
    <message>
        <source>This NumPy calculates wrongly here. Upgrade QGIS or NumPy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此 NumPy 在本机上计算有误。请升级 QGIS 或 NumPy。</translation>
    </message>
    <message>
        <source>This PyTorch cannot use NVIDIA&apos;s driver {version}. Update the driver.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此 PyTorch 无法使用 NVIDIA 驱动程序 {version}。请更新驱动程序。</translation>
    </message>
    <message>
        <source>This PyTorch is for the CPU only. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or install a CUDA build of PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此 PyTorch 仅支持 CPU。请在 ChangeScope 面板的“安装设置”中选择“安装或修复”，或安装 CUDA 版 PyTorch。</translation>
    </message>
    <message>
        <source>This Python is for Intel Macs. A QGIS for Apple silicon trains the networks faster.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此 Python 适用于 Intel Mac。使用 Apple 芯片版 QGIS 可更快地训练网络。</translation>
    </message>
    <message>
        <source>This estimate from {count} random check points corrects for the map&apos;s errors.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此估计值基于 {count} 个随机检查点，已校正变化图的误差。</translation>
    </message>
    <message>
        <source>This project was saved by a newer ChangeScope. Update the plugin to use its settings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此工程由更新版本的 ChangeScope 保存。请更新插件以使用其设置。</translation>
    </message>
    <message>
        <source>This project&apos;s ChangeScope settings are damaged. Choose the layers again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此工程的 ChangeScope 设置已损坏。请重新选择图层。</translation>
    </message>
    <message>
        <source>Threshold of probability (empty for the model&apos;s own)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>概率阈值（留空则用模型阈值）</translation>
    </message>
    <message>
        <source>To fit in memory, the network learns from {count} of the {total} labelled pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>受内存限制，网络只从 {total} 个已标注像元中的 {count} 个学习。</translation>
    </message>
    <message>
        <source>Total</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>合计</translation>
    </message>
    <message>
        <source>Tracing polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在生成多边形</translation>
    </message>
    <message>
        <source>Training</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>训练</translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the preset &quot;compact&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>训练变得不稳定。请尝试其他随机种子，或使用预设“compact”。</translation>
    </message>
    <message>
        <source>Training loss</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>训练损失</translation>
    </message>
    <message>
        <source>Training pixels were left out of the sample, and count in the area as labelled.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>训练像元未参与抽样，按其标注的类别计入面积。</translation>
    </message>
    <message>
        <source>Training pixels were left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>训练像元已排除。</translation>
    </message>
    <message>
        <source>Training steps, in place of epochs</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>训练步数，用于代替轮数</translation>
    </message>
    <message>
        <source>Trains a model on samples, and maps the change between two images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用样本训练模型，并对两期影像间的变化制图。</translation>
    </message>
    <message>
        <source>Trial of a network</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>网络试运行</translation>
    </message>
    <message>
        <source>Trial of the default model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>默认模型试运行</translation>
    </message>
    <message>
        <source>True: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>实际：{name}</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未判读</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未变化</translation>
    </message>
    <message>
        <source>Use the Python of QGIS</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>使用 QGIS 的 Python</translation>
    </message>
    <message>
        <source>Use this Python…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>使用指定的 Python…</translation>
    </message>
    <message>
        <source>User&apos;s accuracy of change (precision)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化类用户精度（精确率）</translation>
    </message>
    <message>
        <source>User&apos;s accuracy of no change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未变化类用户精度</translation>
    </message>
    <message>
        <source>Value</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>值</translation>
    </message>
    <message>
        <source>Values that mean changed, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>表示变化的值，以英文逗号分隔</translation>
    </message>
    <message>
        <source>Values that mean unchanged, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>表示未变化的值，以英文逗号分隔</translation>
    </message>
    <message>
        <source>Versions</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>版本</translation>
    </message>
    <message>
        <source>Wait for the running task, or cancel it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请等待正在运行的任务完成，或将其取消。</translation>
    </message>
    <message>
        <source>Warning</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>警告</translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>警告：{text}</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>警告</translation>
    </message>
    <message>
        <source>Whether each of the two stages attends along rows or columns</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>两个阶段各自沿行还是沿列计算注意力</translation>
    </message>
    <message>
        <source>Whole map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>全图</translation>
    </message>
    <message>
        <source>Write &quot;changed&quot; or &quot;unchanged&quot; in their class field, and add them to the next detection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在其类别字段中填入“changed”或“unchanged”，并将其加入下一次检测。</translation>
    </message>
    <message>
        <source>Write &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot; in their class field, and then assess the map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在其类别字段中填入“changed”、“unchanged”或“cannot tell”，然后评价变化图。</translation>
    </message>
    <message>
        <source>Writes the points of a run that are most worth labelling next, best first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>输出某次运行中接下来最值得标注的点，最值得的排在最前。</translation>
    </message>
    <message>
        <source>Writing the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在写入变化图</translation>
    </message>
    <message>
        <source>Zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>分区</translation>
    </message>
    <message>
        <source>Zones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>分区</translation>
    </message>
    <message>
        <source>Zones, for a table of areas</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>分区（用于面积统计表）</translation>
    </message>
    <message>
        <source>a cloud mask, or a Fmask, QA_PIXEL or SCL band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>云掩膜，或 Fmask、QA_PIXEL、SCL 波段</translation>
    </message>
    <message>
        <source>a file in which every sample is changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>全部为变化样本的文件</translation>
    </message>
    <message>
        <source>a file in which every sample is unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>全部为未变化样本的文件</translation>
    </message>
    <message>
        <source>also write a network&apos;s attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>同时输出网络的注意力图和特征图</translation>
    </message>
    <message>
        <source>also write the change as polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>同时将变化输出为多边形</translation>
    </message>
    <message>
        <source>check the installation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>检查安装</translation>
    </message>
    <message>
        <source>cpu, although there is an {card}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cpu（尽管装有 {card}）</translation>
    </message>
    <message>
        <source>do not correct a shift between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>不校正两期影像间的偏移</translation>
    </message>
    <message>
        <source>draw a stratified random sample of a map, to verify</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>对变化图进行分层随机抽样，以供验证</translation>
    </message>
    <message>
        <source>how many cores to use (default: all)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>使用的核心数（默认：全部）</translation>
    </message>
    <message>
        <source>kappa {kappa} on the simulated example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模拟示例上的 Kappa 为 {kappa}</translation>
    </message>
    <message>
        <source>list the models and their options</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>列出模型及其选项</translation>
    </message>
    <message>
        <source>make a run&apos;s map again with another threshold, or add polygons and zones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用其他阈值重新生成某次运行的变化图，或添加多边形和分区</translation>
    </message>
    <message>
        <source>map another pair with a saved model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用已保存的模型对另一对影像制图</translation>
    </message>
    <message>
        <source>map the tiles on a dask cluster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在 dask 集群上对瓦片制图</translation>
    </message>
    <message>
        <source>measure a map&apos;s accuracy and changed area against check points or a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>依据检查点或参考数据评价变化图的精度和变化面积</translation>
    </message>
    <message>
        <source>not installed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未安装</translation>
    </message>
    <message>
        <source>polygons outside which nothing is mapped</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>多边形，其范围之外不制图</translation>
    </message>
    <message>
        <source>polygons, for a table of changed area in each</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>多边形，用于统计各区的变化面积</translation>
    </message>
    <message>
        <source>polygons, lines, points or a label raster; may be given more than once</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>多边形、线、点或标签栅格；可多次指定</translation>
    </message>
    <message>
        <source>run a paper&apos;s protocol on a pair with a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在带参考数据的影像对上运行论文的实验方案</translation>
    </message>
    <message>
        <source>run several models on the same samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用同一组样本运行多个模型</translation>
    </message>
    <message>
        <source>the bands to use, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>要使用的波段，如 1-6,8</translation>
    </message>
    <message>
        <source>the earlier image; the map gets its grid</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期影像；变化图采用其格网</translation>
    </message>
    <message>
        <source>the field that holds the class (default: class)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>存放类别的字段（默认：class）</translation>
    </message>
    <message>
        <source>the field that names each zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>存放分区名称的字段</translation>
    </message>
    <message>
        <source>the field that names kinds of change (default: kind)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>存放变化类型的字段（默认：kind）</translation>
    </message>
    <message>
        <source>the folder to write into</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>输出文件夹</translation>
    </message>
    <message>
        <source>the later image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后期影像</translation>
    </message>
    <message>
        <source>the layer, in a file that has several</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图层（文件含多个图层时）</translation>
    </message>
    <message>
        <source>the loss went from {first} to {last}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>损失从 {first} 变为 {last}</translation>
    </message>
    <message>
        <source>the model.changescope of an earlier run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>先前运行生成的 model.changescope</translation>
    </message>
    <message>
        <source>the same seed gives the same result</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>随机种子相同，结果就相同</translation>
    </message>
    <message>
        <source>train a model on samples, and map the change between two images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用样本训练模型，并对两期影像间的变化制图</translation>
    </message>
    <message>
        <source>values that mean changed, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>表示变化的值，以英文逗号分隔</translation>
    </message>
    <message>
        <source>values that mean unchanged, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>表示未变化的值，以英文逗号分隔</translation>
    </message>
    <message>
        <source>where the networks run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>运行网络的设备</translation>
    </message>
    <message>
        <source>write the points that are most worth labelling next</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>输出接下来最值得标注的点</translation>
    </message>
    <message>
        <source>{before} and {after} have too few clear pixels in common. Check the images, masks and area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} 和 {after} 共有的无云像元太少。请检查影像、掩膜和区域。</translation>
    </message>
    <message>
        <source>{file} cannot be replaced. Close it in QGIS and other programs, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法替换 {file}。请在 QGIS 和其他程序中将其关闭，或选择其他文件夹。</translation>
    </message>
    <message>
        <source>{file} cannot be written in this format. End its name with {suffix}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法以此格式写入 {file}。请让文件名以 {suffix} 结尾。</translation>
    </message>
    <message>
        <source>{file} does not exist. Check the path.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不存在。请检查路径。</translation>
    </message>
    <message>
        <source>{file} has no field &quot;{field}&quot;. Choose one of: {fields}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有字段“{field}”。可选：{fields}。</translation>
    </message>
    <message>
        <source>{file} has no polygons. Choose a polygon layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有多边形。请选择多边形图层。</translation>
    </message>
    <message>
        <source>{file} has {count} changed samples but no unchanged one on the images. Draw at least two unchanged polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 在影像范围内有 {count} 个变化样本，但没有未变化样本。请至少绘制两个未变化多边形。</translation>
    </message>
    <message>
        <source>{file} has {count} unchanged samples but no changed one on the images. Draw at least two changed polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 在影像范围内有 {count} 个未变化样本，但没有变化样本。请至少绘制两个变化多边形。</translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 是输入文件，且会被覆盖。请选择其他名称。</translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 是输入文件，且会被覆盖。请选择其他输出文件夹。</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a ChangeScope model. Choose the model.changescope of a finished run.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 已损坏，或不是 ChangeScope 模型。请选择已完成运行的 model.changescope。</translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the detection again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 缺失或已损坏。请重新运行检测。</translation>
    </message>
    <message>
        <source>{file} is not part of the example and would be overwritten. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不属于示例，且会被覆盖。请选择其他输出文件夹。</translation>
    </message>
    <message>
        <source>{file} names {count} kinds of change, and the limit is {limit}. Merge some, or clear the field.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 含有 {count} 种变化类型，上限为 {limit} 种。请合并部分类型，或清空该字段。</translation>
    </message>
    <message>
        <source>{file} unpacks to more than {limit} MB, which no ChangeScope model does. Choose another.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 解压后超过 {limit} MB，ChangeScope 模型不会这么大。请选择其他文件。</translation>
    </message>
    <message>
        <source>{file}: these features lie under cloud or on no data, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}：以下要素位于云下或无数据处，已排除：{ids}。</translation>
    </message>
    <message>
        <source>{folder} is a file, not a folder. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 是文件，不是文件夹。请选择其他输出文件夹。</translation>
    </message>
    <message>
        <source>{folder} is read-only or cannot be made. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 为只读或无法创建。请选择其他输出文件夹。</translation>
    </message>
    <message>
        <source>{model} was left out. {reason}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已排除 {model}。{reason}</translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Choose one of: {choices}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} 不能为“{value}”。可选：{choices}。</translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Give a whole number from 1 up.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} 不能为“{value}”。请输入不小于 1 的整数。</translation>
    </message>
    <message>
        <source>{problem}. See &quot;{command} --help&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{problem}。参见“{command} --help”。</translation>
    </message>
    <message>
        <source>{size} GB, {cores} processor cores</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{size} GB，{cores} 个处理器核心</translation>
    </message>
    <message>
        <source>{time} left</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>剩余 {time}</translation>
    </message>
    <message>
        <source>{value} is given as both changed and unchanged for {source}. Keep it in one class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在 {source} 中，{value} 同时被指定为变化和未变化。请只将其归入一个类别。</translation>
    </message>
    <message>
        <source>A raster or vector layer of what really changed, or answered check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>表示真实变化的栅格或矢量图层，或已判读的检查点。</translation>
    </message>
    <message>
        <source>Answer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>判读</translation>
    </message>
    <message>
        <source>Answer random points to get the real accuracy, and the area with its interval.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>判读随机点，以得到真实精度、面积及其置信区间。</translation>
    </message>
    <message>
        <source>Apply model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>应用模型</translation>
    </message>
    <message>
        <source>Apply to other images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>应用于其他影像</translation>
    </message>
    <message>
        <source>Ask for {fewest} to {most} check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>检查点数应为 {fewest} 到 {most}。</translation>
    </message>
    <message>
        <source>Assess</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>评价</translation>
    </message>
    <message>
        <source>Band {number} of {file} is empty, but the model needs it. Train a model without that band.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的波段 {number} 为空，但模型需要该波段。请训练一个不含该波段的模型。</translation>
    </message>
    <message>
        <source>Bands left out of {file}: {bands} ({reason}).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 中已排除的波段：{bands}（{reason}）。</translation>
    </message>
    <message>
        <source>Change is so rare here that {count} points will probably not reach ±{precision} of its area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此处变化很少，{count} 个点可能无法使误差达到变化面积的 ±{precision} 以内。</translation>
    </message>
    <message>
        <source>Check points answered &quot;cannot tell&quot; were left out: {count}. The changed share would be {least} if none of them changed, and {most} if all did.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>判读为“无法判断”（cannot tell）的检查点已排除：{count} 个。若它们均未变化，变化比例为 {least}；若全部变化，则为 {most}。</translation>
    </message>
    <message>
        <source>Check points on training pixels were left out of the accuracy: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>位于训练像元上的检查点未计入精度：{count} 个。</translation>
    </message>
    <message>
        <source>Choose a map and a reference.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请选择变化图和参考数据。</translation>
    </message>
    <message>
        <source>Choose a model file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请选择模型文件。</translation>
    </message>
    <message>
        <source>Cloud and shadow are left out, by the {coding} codes in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已按 {file} 中的 {coding} 编码排除云和阴影。</translation>
    </message>
    <message>
        <source>Compare with a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>与参考数据比较</translation>
    </message>
    <message>
        <source>Draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>抽取</translation>
    </message>
    <message>
        <source>Draw check points first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请先抽取检查点。</translation>
    </message>
    <message>
        <source>Drawing check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在抽取检查点</translation>
    </message>
    <message>
        <source>Enough for a margin</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>按误差范围确定</translation>
    </message>
    <message>
        <source>Expect a margin of roughly ±{margin} of the changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>预计误差范围约为变化面积的 ±{margin}。</translation>
    </message>
    <message>
        <source>Fill the field &quot;class&quot; with &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot;, then run &quot;changescope assess&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在“class”字段中填入“changed”、“unchanged”或“cannot tell”，然后运行“changescope assess”。</translation>
    </message>
    <message>
        <source>Finish the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图后处理</translation>
    </message>
    <message>
        <source>Give the precision as a share of the changed area, such as 0.2 for ±20%.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请以占变化面积的比例给出估计精度，如 0.2 表示 ±20%。</translation>
    </message>
    <message>
        <source>Half the 95% interval, as a share of the changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>95% 置信区间的半宽占变化面积的比例。</translation>
    </message>
    <message>
        <source>Line {line} of {file} has more cells than the header. Put values with commas in quotes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 第 {line} 行的单元格多于表头。请给含逗号的值加上引号。</translation>
    </message>
    <message>
        <source>Line {line} of {file} has “{value}” for its place. Write coordinates as plain numbers.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 第 {line} 行的位置为“{value}”。请将坐标写成纯数字。</translation>
    </message>
    <message>
        <source>Lower finds more change. Higher gives fewer false alarms.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>调低可检出更多变化，调高可减少误检。</translation>
    </message>
    <message>
        <source>Map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图</translation>
    </message>
    <message>
        <source>Maps {before} and {after} without training. Choose other images in step 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>对 {before} 和 {after} 制图，无需训练。可在第 1 步中选择其他影像。</translation>
    </message>
    <message>
        <source>Margin</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>误差范围</translation>
    </message>
    <message>
        <source>Measuring the accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在评价精度</translation>
    </message>
    <message>
        <source>Model&apos;s threshold</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型阈值</translation>
    </message>
    <message>
        <source>Needed only where the classes are not 1 and 0, or plain words. Put commas between values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>仅当类别不是 1 和 0 或含义明确的词语时才需填写。各值以英文逗号分隔。</translation>
    </message>
    <message>
        <source>No separate blocks {gap} pixels apart have both classes. Try a smaller gap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>没有相隔 {gap} 个像元且同时含有两个类别的分离区块。请尝试更小的间隔。</translation>
    </message>
    <message>
        <source>Not saved yet. Areas and check points still use the saved map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>尚未保存。面积和检查点仍基于已保存的变化图。</translation>
    </message>
    <message>
        <source>Not scored</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未参与评分</translation>
    </message>
    <message>
        <source>Only {count} of the {total} check points in {file} say &quot;changed&quot; or &quot;unchanged&quot;. Answer more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的 {total} 个检查点中，只有 {count} 个填有“changed”或“unchanged”。请判读更多的点。</translation>
    </message>
    <message>
        <source>Only {percent}% of the pixels are clear on both dates. Check that the masks mark cloud, not ground.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>只有 {percent}% 的像元在两期都无云。请确认掩膜标记的是云而不是地面。</translation>
    </message>
    <message>
        <source>Open report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>打开报告</translation>
    </message>
    <message>
        <source>Points that were added to {file} by hand are not random, and were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>手动添加到 {file} 的点不是随机点，已排除：{count} 个。</translation>
    </message>
    <message>
        <source>Polygons, such as districts, for a table of the changed area in each.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>多边形（如行政区），用于统计各区的变化面积。</translation>
    </message>
    <message>
        <source>Polygons: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>多边形：{file}</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>实验方案</translation>
    </message>
    <message>
        <source>Random pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>随机像元</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在读取变化图</translation>
    </message>
    <message>
        <source>Reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>参考数据</translation>
    </message>
    <message>
        <source>Reference pixels where the map has no data were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>位于变化图无数据处的参考像元已排除：{count} 个。</translation>
    </message>
    <message>
        <source>Save map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>保存变化图</translation>
    </message>
    <message>
        <source>Separate blocks</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>分离区块</translation>
    </message>
    <message>
        <source>Set it to 0 to choose a margin instead.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>设为 0 可改为指定误差范围。</translation>
    </message>
    <message>
        <source>Smallest patch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>最小图斑</translation>
    </message>
    <message>
        <source>The bands of {before} and {after} do not correspond, so each date keeps its own.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} 和 {after} 的波段不对应，因此两期各自保留原有波段。</translation>
    </message>
    <message>
        <source>The file model.changescope in the folder of a run.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>运行文件夹中的 model.changescope 文件。</translation>
    </message>
    <message>
        <source>The layer {layer} of {file} is used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>使用 {file} 中的图层 {layer}。</translation>
    </message>
    <message>
        <source>The map covers only the overlap of {before} and {after}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图只覆盖 {before} 和 {after} 的重叠区。</translation>
    </message>
    <message>
        <source>The map has changed, so its assessment was removed. Assess it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图已更改，其精度评价已移除。请重新评价。</translation>
    </message>
    <message>
        <source>The map has room for only {count} check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此变化图只能容纳 {count} 个检查点。</translation>
    </message>
    <message>
        <source>The map was trained on the check points of {file}, so they cannot test it. Draw new ones.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图是用 {file} 的检查点训练的，不能再用这些点检验。请重新抽取检查点。</translation>
    </message>
    <message>
        <source>The minimum mapping unit. Smaller patches of change are removed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>即最小制图单元。更小的变化图斑将被去除。</translation>
    </message>
    <message>
        <source>The model file&apos;s list of bands is damaged. Train the model again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型文件中的波段列表已损坏。请重新训练模型。</translation>
    </message>
    <message>
        <source>The model looks {reach} pixels around, so it still sees across the gap of {gap}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型会用到周围 {reach} 个像元，因此仍能越过 {gap} 个像元的间隔。</translation>
    </message>
    <message>
        <source>The paper prints no figure for this version of the scene and this amount of training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>论文未给出此场景版本和此训练量下的指标。</translation>
    </message>
    <message>
        <source>The samples are very large. An even choice of {count} of their pixels is used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>样本非常大，从中均匀选用 {count} 个像元。</translation>
    </message>
    <message>
        <source>The sampling design in {file} was edited or mixed with another. Use a copy in which only the class differs.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 中的抽样设计被修改过，或混入了其他设计。请使用只改动过类别的副本。</translation>
    </message>
    <message>
        <source>The seed must be 0 or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>随机种子不能小于 0。</translation>
    </message>
    <message>
        <source>The separate blocks held fewer training pixels than the protocol asks for.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>分离区块中的训练像元少于实验方案的要求。</translation>
    </message>
    <message>
        <source>There is no data here. Click where both images are clear.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此处没有数据。请单击两期影像都无云的位置。</translation>
    </message>
    <message>
        <source>These check points were moved, so their answers were left out: {points}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>以下检查点被移动过，其判读结果已排除：{points}。</translation>
    </message>
    <message>
        <source>This map was made from {before} and {after}. Choose those images to answer its check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此变化图由 {before} 和 {after} 生成。请选择这两幅影像来判读其检查点。</translation>
    </message>
    <message>
        <source>This run&apos;s map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>本次运行的变化图</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Threshold preview (not saved)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>阈值预览（未保存）</translation>
    </message>
    <message>
        <source>Threshold: {value}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>阈值：{value}</translation>
    </message>
    <message>
        <source>Unanswered check points: {count}. The figures hold only if the others were answered in order.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未判读的检查点：{count} 个。只有其余各点是按顺序判读的，各项指标才有效。</translation>
    </message>
    <message>
        <source>Values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>值</translation>
    </message>
    <message>
        <source>Values of the map that mean changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图中表示变化的值</translation>
    </message>
    <message>
        <source>Values of the map that mean unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图中表示未变化的值</translation>
    </message>
    <message>
        <source>Zone name</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>分区名称</translation>
    </message>
    <message>
        <source>Zones: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>分区：{file}</translation>
    </message>
    <message>
        <source>a .gpkg, .geojson or .shp file to write</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>要写入的 .gpkg、.geojson 或 .shp 文件</translation>
    </message>
    <message>
        <source>a mask of unchanged pixels, if REFERENCE marks only change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未变化像元的掩膜（REFERENCE 只标出变化时）</translation>
    </message>
    <message>
        <source>answered check points, or a raster or vector layer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已判读的检查点，或栅格、矢量图层</translation>
    </message>
    <message>
        <source>constant</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>为常数</translation>
    </message>
    <message>
        <source>default: the model&apos;s own, or cdformer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>默认：模型自身的方案，否则为 cdformer</translation>
    </message>
    <message>
        <source>empty</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>为空</translation>
    </message>
    <message>
        <source>how many points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>点数</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未选择</translation>
    </message>
    <message>
        <source>not usable on the other date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在另一时相不可用</translation>
    </message>
    <message>
        <source>on the bad-band list</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在坏波段列表中</translation>
    </message>
    <message>
        <source>pure noise</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>纯噪声</translation>
    </message>
    <message>
        <source>quality or transparency band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>质量或透明度波段</translation>
    </message>
    <message>
        <source>the folder of a finished run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已完成运行的文件夹</translation>
    </message>
    <message>
        <source>the folder of a finished run, or any change raster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已完成运行的文件夹，或任意变化栅格</translation>
    </message>
    <message>
        <source>the raster&apos;s values that mean changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>栅格中表示变化的值</translation>
    </message>
    <message>
        <source>the raster&apos;s values that mean unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>栅格中表示未变化的值</translation>
    </message>
    <message>
        <source>the true map: a raster, polygons or a .mat file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>真值图：栅格、多边形或 .mat 文件</translation>
    </message>
    <message>
        <source>train on this many pixels of each class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每类取这么多像元训练</translation>
    </message>
    <message>
        <source>train on this share of each class, such as 0.03</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每类按此比例取像元训练，如 0.03</translation>
    </message>
    <message>
        <source>{after} was warped onto the grid of {before}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已将 {after} 重采样到 {before} 的格网。</translation>
    </message>
    <message>
        <source>{answered} of {total} points are answered.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>共 {total} 个点，已判读 {answered} 个。</translation>
    </message>
    <message>
        <source>{before} and {after} are the same image. Choose images of two dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} 和 {after} 是同一幅影像。请选择两个时相的影像。</translation>
    </message>
    <message>
        <source>{before} and {after} do not overlap. Check that they show the same place, and their CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} 和 {after} 不重叠。请确认它们是同一地点，并检查其 CRS。</translation>
    </message>
    <message>
        <source>{before} and {after} have no pixel with data on both dates. Check their masks, no data and area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} 和 {after} 没有在两期都有数据的像元。请检查其掩膜、无数据值和区域。</translation>
    </message>
    <message>
        <source>{count} bands were matched by wavelength.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已按波长匹配 {count} 个波段。</translation>
    </message>
    <message>
        <source>{count} check points: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} 个检查点：{file}</translation>
    </message>
    <message>
        <source>{file} cannot have the class “{value}”. Give changed or unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的类别不能为“{value}”。请指定 changed 或 unchanged。</translation>
    </message>
    <message>
        <source>{file} covers no part of the images. Check its place and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 未覆盖影像的任何部分。请检查其位置和 CRS。</translation>
    </message>
    <message>
        <source>{file} covers only pixels that the map was trained on. Use other data, or check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 只覆盖了训练变化图所用的像元。请使用其他数据或检查点。</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {bands} bands or {pixels} pixels. Use a part of it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 超出 {bands} 个波段或 {pixels} 个像元的上限。请使用其中一部分。</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {count} features. Use a selection of them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 超出 {count} 个要素的上限。请选用其中一部分。</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {count} values in a MATLAB array. Save it as GeoTIFF or ENVI.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 超出 MATLAB 数组 {count} 个值的上限。请另存为 GeoTIFF 或 ENVI。</translation>
    </message>
    <message>
        <source>{file} has bands 1 to {count}, so “{bands}” cannot be used. Give numbers such as 1-3,5.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的波段为 1 到 {count}，无法使用“{bands}”。请输入 1-3,5 这样的编号。</translation>
    </message>
    <message>
        <source>{file} has no CRS. It is taken to be {crs}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有 CRS，按 {crs} 处理。</translation>
    </message>
    <message>
        <source>{file} has no columns of coordinates. Name them x and y, or longitude and latitude, or WKT.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有坐标列。请将其命名为 x 和 y、longitude 和 latitude，或 WKT。</translation>
    </message>
    <message>
        <source>{file} has no data. Choose another map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有数据。请选择其他变化图。</translation>
    </message>
    <message>
        <source>{file} has no field “{field}”. Choose one of its fields: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有字段“{field}”。请从其字段中选择：{names}。</translation>
    </message>
    <message>
        <source>{file} has no georeferencing. The images are of one size, and are taken as aligned.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有地理参考。影像尺寸相同，视为已配准。</translation>
    </message>
    <message>
        <source>{file} has no layer with geometry. Choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有带几何图形的图层。请选择其他文件。</translation>
    </message>
    <message>
        <source>{file} has no layer {layer}. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有图层 {layer}。可选：{names}。</translation>
    </message>
    <message>
        <source>{file} has no usable band where the images overlap: all are empty or constant. Check the file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 在影像重叠区内没有可用波段：全部为空或为常数。请检查文件。</translation>
    </message>
    <message>
        <source>{file} has no variable {name}. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有变量 {name}。可选：{names}。</translation>
    </message>
    <message>
        <source>{file} has only one class, so most figures mean little.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 只有一个类别，多数指标意义不大。</translation>
    </message>
    <message>
        <source>{file} has several layers ({names}). Choose one, as in “{example}”.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 有多个图层（{names}）。请选择一个，如“{example}”。</translation>
    </message>
    <message>
        <source>{file} has strata but no sampling design, so its points are not weighted by area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 有抽样层但没有抽样设计，因此其中的点未按面积加权。</translation>
    </message>
    <message>
        <source>{file} has the values {values}, so it is no mask of one class. Say which mean changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的值为 {values}，不是单一类别的掩膜。请指定哪些值表示变化。</translation>
    </message>
    <message>
        <source>{file} has too few pixels outside the training samples to draw check points. Map a larger area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 在训练样本之外的像元太少，无法抽取检查点。请对更大的区域制图。</translation>
    </message>
    <message>
        <source>{file} has {count} bands that do not match the {needed} that the model was trained on. Use images of the same sensor, or choose the bands.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的 {count} 个波段与训练模型所用的 {needed} 个波段不匹配。请使用同一传感器的影像，或指定波段。</translation>
    </message>
    <message>
        <source>{file} holds answers or other data, and is never overwritten. Choose another file name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 含有判读结果或其他数据，不会被覆盖。请选择其他文件名。</translation>
    </message>
    <message>
        <source>{file} holds no image. Choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不含影像。请选择其他文件。</translation>
    </message>
    <message>
        <source>{file} holds several rasters ({names}). Choose one, as in {example}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 含有多个栅格（{names}）。请选择一个，如 {example}。</translation>
    </message>
    <message>
        <source>{file} is a header with no data file beside it. Choose the data file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 是头文件，但同一位置没有数据文件。请选择数据文件。</translation>
    </message>
    <message>
        <source>{file} is not a MATLAB file that can be read, or is damaged. Save it again from MATLAB.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不是可读取的 MATLAB 文件，或已损坏。请在 MATLAB 中重新保存。</translation>
    </message>
    <message>
        <source>{file} is not a map of classes. Choose a raster with one band and a few values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不是分类图。请选择只有少数几个值的单波段栅格。</translation>
    </message>
    <message>
        <source>{file} is not a raster that can be read, or is damaged. Check that it opens in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不是可读取的栅格，或已损坏。请检查它能否在 QGIS 中打开。</translation>
    </message>
    <message>
        <source>{file} is not a vector layer that can be read, or is damaged. Check that it opens in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不是可读取的矢量图层，或已损坏。请检查它能否在 QGIS 中打开。</translation>
    </message>
    <message>
        <source>{file} is truncated or damaged. Copy or download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不完整或已损坏。请重新复制或下载。</translation>
    </message>
    <message>
        <source>{file} is {size} pixels, not {wanted}, and without georeferencing on both they cannot be aligned. Georeference them, or cut them to one size.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 为 {size} 像元，而不是 {wanted}；除非两者都有地理参考，否则无法配准。请进行地理配准，或裁剪为相同尺寸。</translation>
    </message>
    <message>
        <source>{file} lacks its .shx file. Copy all the files of the shapefile together.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 缺少 .shx 文件。请将 Shapefile 的所有文件一起复制。</translation>
    </message>
    <message>
        <source>{file} must end in .gpkg, .geojson or .shp.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 必须以 .gpkg、.geojson 或 .shp 结尾。</translation>
    </message>
    <message>
        <source>{file} was drawn for another map of this area. The figures hold only if both maps are of the same dates, and this one was not tuned to the answers.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 是为本区域的另一幅变化图抽取的。只有两幅图的时相相同，且本图未按判读结果调整过，各项指标才有效。</translation>
    </message>
    <message>
        <source>{file} was drawn for another map, of other images or another area. Draw check points for this one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 是为另一幅变化图抽取的，其影像或区域不同。请为本图抽取检查点。</translation>
    </message>
    <message>
        <source>{file} was made by a newer ChangeScope. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 由更新版本的 ChangeScope 生成。请更新插件。</translation>
    </message>
    <message>
        <source>{file} was shifted by {columns} columns and {rows} rows. This was corrected.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 偏移了 {columns} 列、{rows} 行，已校正。</translation>
    </message>
    <message>
        <source>{file}: these features have no class, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}：以下要素没有类别，已排除：{ids}。</translation>
    </message>
    <message>
        <source>{file}: these features have no geometry, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}：以下要素没有几何图形，已排除：{ids}。</translation>
    </message>
    <message>
        <source>{file}: these features lie outside the images, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}：以下要素位于影像之外，已排除：{ids}。</translation>
    </message>
    <message>
        <source>{file}: these features overlap but disagree, so their shared pixels were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}：以下要素相互重叠但标注不一致，其共有像元已排除：{ids}。</translation>
    </message>
    <message>
        <source>{folder} holds another run, whose report would be lost. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 中存有另一次运行，其报告会丢失。请选择其他输出文件夹。</translation>
    </message>
    <message>
        <source>{folder} holds band {name} more than once ({files}). Keep one image in each folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 中波段 {name} 出现多次（{files}）。每个文件夹请只放一幅影像。</translation>
    </message>
    <message>
        <source>{folder} holds no band files of one image. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 中没有同一幅影像的波段文件。请选择其他文件夹。</translation>
    </message>
    <message>
        <source>{folder} is not one image: {name} has several bands or covers other ground. Choose one file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 不是单幅影像：{name} 有多个波段或覆盖其他区域。请选择单个文件。</translation>
    </message>
    <message>
        <source>{folder} is not the folder of a finished run. Choose one that holds probability.tif and report.json.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 不是已完成运行的文件夹。请选择含有 probability.tif 和 report.json 的文件夹。</translation>
    </message>
    <message>
        <source>{model} in its paper, on {scene}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} 在其论文中的结果（{scene}）</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no-data values that only QGIS knows. Export it, and choose the copy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{name}”有仅在 QGIS 中设置的无数据值。请将其导出，再选择副本。</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a scratch layer, and is lost when QGIS closes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{name}”是临时图层，关闭 QGIS 后会丢失。</translation>
    </message>
    <message>
        <source>A model trained without this sample gives it the other class. Look at it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>未用此样本训练的模型将其判为另一类别。请再核对一次。</translation>
    </message>
    <message>
        <source>A new layer, when you draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>绘制时新建图层</translation>
    </message>
    <message>
        <source>Add this map to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>将此变化图添加到工程</translation>
    </message>
    <message>
        <source>After (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后期（模拟）</translation>
    </message>
    <message>
        <source>After bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后期波段</translation>
    </message>
    <message>
        <source>After each edit, show the change that Quick finds in view</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每次编辑后，显示“快速”在当前视图中检出的变化</translation>
    </message>
    <message>
        <source>After mask</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后期掩膜</translation>
    </message>
    <message>
        <source>All usable bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>所有可用波段</translation>
    </message>
    <message>
        <source>Ask for 1 to {most} points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>点数应为 1 到 {most}。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>自动</translation>
    </message>
    <message>
        <source>Band numbers, such as 1-6, 8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>波段编号，如 1-6, 8</translation>
    </message>
    <message>
        <source>Bands, cloud masks and area of interest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>波段、云掩膜和研究区</translation>
    </message>
    <message>
        <source>Before (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期（模拟）</translation>
    </message>
    <message>
        <source>Before bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期波段</translation>
    </message>
    <message>
        <source>Before mask</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期掩膜</translation>
    </message>
    <message>
        <source>Cancelled. Earlier results are untouched.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已取消。先前的结果不受影响。</translation>
    </message>
    <message>
        <source>Cascade, for large images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>级联（适合大影像）</translation>
    </message>
    <message>
        <source>Change magnitude</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化强度</translation>
    </message>
    <message>
        <source>Choose two or more models.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请至少选择两个模型。</translation>
    </message>
    <message>
        <source>Choosing points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在选点</translation>
    </message>
    <message>
        <source>Class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>类别</translation>
    </message>
    <message>
        <source>Click Install in step 3 first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请先在第 3 步中单击“安装”。</translation>
    </message>
    <message>
        <source>Click a pixel to take the similar ones around it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>单击一个像元，选取其周围的相似像元。</translation>
    </message>
    <message>
        <source>Click each corner, and right-click to finish.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>单击各个顶点，右键单击结束。</translation>
    </message>
    <message>
        <source>Close</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Cloud and shadow: polygons, a mask or a quality band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>云和阴影：多边形、掩膜或质量波段</translation>
    </message>
    <message>
        <source>Colours</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>色彩</translation>
    </message>
    <message>
        <source>Compact: for a few polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>精简：适合少量多边形</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>比较…</translation>
    </message>
    <message>
        <source>Default</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>默认</translation>
    </message>
    <message>
        <source>Details are in the Log Messages panel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>详情见“日志信息”面板。</translation>
    </message>
    <message>
        <source>Detect</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>检测</translation>
    </message>
    <message>
        <source>Doubtful samples: {count}. See the list.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>可疑样本：{count} 个。请查看列表。</translation>
    </message>
    <message>
        <source>Drag a line between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>拖动两期影像间的分隔线</translation>
    </message>
    <message>
        <source>Draw samples of this class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>绘制此类别的样本</translation>
    </message>
    <message>
        <source>Each network takes minutes, and the other models seconds.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每个网络需要数分钟，其他模型只需数秒。</translation>
    </message>
    <message>
        <source>False colour</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>假彩色</translation>
    </message>
    <message>
        <source>False colour needs a near-infrared band of known wavelength in both images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>假彩色要求两期影像都有波长已知的近红外波段。</translation>
    </message>
    <message>
        <source>Find doubtful</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>查找可疑样本</translation>
    </message>
    <message>
        <source>Flag samples that a model trained without them contradicts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>标出与模型判断相矛盾的样本（该模型训练时不含此样本）</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>闪烁</translation>
    </message>
    <message>
        <source>Folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>Freehand</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>手绘</translation>
    </message>
    <message>
        <source>From a stratified random sample of the map, weighted by area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>基于变化图的分层随机抽样，按面积加权。</translation>
    </message>
    <message>
        <source>Give it the other class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>改为另一类别</translation>
    </message>
    <message>
        <source>Grey bands are not used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>灰色波段未使用。</translation>
    </message>
    <message>
        <source>Grow</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>生长</translation>
    </message>
    <message>
        <source>Hints</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>提示</translation>
    </message>
    <message>
        <source>Hold the button down, and draw an outline.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>按住鼠标键绘制轮廓。</translation>
    </message>
    <message>
        <source>Kind field</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>类型字段</translation>
    </message>
    <message>
        <source>List</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>列表</translation>
    </message>
    <message>
        <source>Live preview</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>实时预览</translation>
    </message>
    <message>
        <source>Load example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>加载示例</translation>
    </message>
    <message>
        <source>Manual</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>手册</translation>
    </message>
    <message>
        <source>Move the cursor over the map, or select a sample in the list.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>将光标移到地图上，或在列表中选择样本。</translation>
    </message>
    <message>
        <source>Name its kind of change…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>命名变化类型…</translation>
    </message>
    <message>
        <source>Name the kinds of change to get a map of them too</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>为变化类型命名，即可同时得到变化类型图</translation>
    </message>
    <message>
        <source>New sample layer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>新建样本图层</translation>
    </message>
    <message>
        <source>No result yet. Click Run to map the change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>尚无结果。单击“运行”进行变化制图。</translation>
    </message>
    <message>
        <source>No sample looks doubtful.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>没有可疑样本。</translation>
    </message>
    <message>
        <source>Off</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>关</translation>
    </message>
    <message>
        <source>On</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>开</translation>
    </message>
    <message>
        <source>One layer per class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每个类别一个图层</translation>
    </message>
    <message>
        <source>Only the first {count} are listed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>仅列出前 {count} 个。</translation>
    </message>
    <message>
        <source>Open a simulated pair of images with samples, ready to run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>打开一对带样本的模拟影像，可直接运行</translation>
    </message>
    <message>
        <source>Open an image…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>打开影像…</translation>
    </message>
    <message>
        <source>Open folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>打开文件夹</translation>
    </message>
    <message>
        <source>Optional, such as built or flooded</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>可选，如新建、淹没</translation>
    </message>
    <message>
        <source>Paper: as published</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>论文：与原文一致</translation>
    </message>
    <message>
        <source>Plot the pixel under the cursor, or the selected sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>绘制光标处像元或所选样本的光谱曲线</translation>
    </message>
    <message>
        <source>Points: {count}, in {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>点数：{count}，位于 {file}</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>多边形</translation>
    </message>
    <message>
        <source>QGIS cannot show &quot;{name}&quot;. Convert it to a GeoTIFF.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>QGIS 无法显示“{name}”。请将其转换为 GeoTIFF。</translation>
    </message>
    <message>
        <source>Result</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>结果</translation>
    </message>
    <message>
        <source>Run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>运行</translation>
    </message>
    <message>
        <source>Run several models on the same samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用同一组样本运行多个模型</translation>
    </message>
    <message>
        <source>Sample {id}: mean and spread of {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>样本 {id}：{count} 个像元的均值和离散程度。</translation>
    </message>
    <message>
        <source>Samples (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>样本（模拟）</translation>
    </message>
    <message>
        <source>Selected features only</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>仅选中的要素</translation>
    </message>
    <message>
        <source>Selected features, and one layer per class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>选中的要素，以及每个类别一个图层</translation>
    </message>
    <message>
        <source>Show both dates with the same bands and stretch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用相同的波段和拉伸显示两期影像</translation>
    </message>
    <message>
        <source>Show where the dates differ most</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>显示两期差异最大的位置</translation>
    </message>
    <message>
        <source>Skip</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>光谱</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>Suggest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>推荐</translation>
    </message>
    <message>
        <source>Suggested spots</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>推荐位置</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>卷帘</translation>
    </message>
    <message>
        <source>Switch between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在两期影像间切换</translation>
    </message>
    <message>
        <source>The images have changed since {folder} was made. Run the detection again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>生成 {folder} 之后影像已更改。请重新运行检测。</translation>
    </message>
    <message>
        <source>The layers&apos; own styles</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>图层原有样式</translation>
    </message>
    <message>
        <source>The model&apos;s options, the folder for results, and set-up</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型选项、结果文件夹和安装设置</translation>
    </message>
    <message>
        <source>The pixel under the cursor.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>光标处的像元。</translation>
    </message>
    <message>
        <source>The same seed gives the same map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>随机种子相同，变化图就相同</translation>
    </message>
    <message>
        <source>The sample is saved, but the layer&apos;s filter hides it, so it is not used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>样本已保存，但被图层的过滤器隐藏，因此不会使用。</translation>
    </message>
    <message>
        <source>This model needs PyTorch. Install it in step 3, or choose Quick.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此模型需要 PyTorch。请在第 3 步中安装，或选择“快速”。</translation>
    </message>
    <message>
        <source>This model&apos;s own options</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此模型的专有选项</translation>
    </message>
    <message>
        <source>This sample lies where the images have no data.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此样本位于影像的无数据处。</translation>
    </message>
    <message>
        <source>Time</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用时</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>容差</translation>
    </message>
    <message>
        <source>True colour</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>真彩色</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在更新…</translation>
    </message>
    <message>
        <source>Using your own Python.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在使用您自己的 Python。</translation>
    </message>
    <message>
        <source>Walk through the spots that are most worth labelling</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>逐个查看最值得标注的位置</translation>
    </message>
    <message>
        <source>Where new sample layers and results are saved</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>新样本图层和结果的保存位置</translation>
    </message>
    <message>
        <source>Zoom in to preview the whole view.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>放大后可预览整个视图。</translation>
    </message>
    <message>
        <source>Zoom to the sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>缩放到样本</translation>
    </message>
    <message>
        <source>Zoom to, relabel and delete samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>缩放到样本、重新标注或删除样本</translation>
    </message>
    <message>
        <source>about {time} left</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>剩余约 {time}</translation>
    </message>
    <message>
        <source>band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>波段</translation>
    </message>
    <message>
        <source>{count} h</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} 小时</translation>
    </message>
    <message>
        <source>{count} min</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} 分钟</translation>
    </message>
    <message>
        <source>{count} s</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} 秒</translation>
    </message>
    <message>
        <source>{count} · {pixels} px</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} · {pixels} 像元</translation>
    </message>
    <message>
        <source>{file} lacks a class where the images have data. Give its values with --changed and --unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 在影像有数据的位置缺少一个类别。请用 --changed 和 --unchanged 指定其值。</translation>
    </message>
    <message>
        <source>{file} seems shifted by {columns} columns and {rows} rows, and was not moved. Edges may show as change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 似乎偏移了 {columns} 列、{rows} 行，未作校正。地物边缘可能显示为变化。</translation>
    </message>
    <message>
        <source>Align the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>配准两期影像</translation>
    </message>
    <message>
        <source>Quick classifies the clear pixels, and the network only the uncertain ones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>由“快速”分类明确的像元，网络只处理不确定的像元</translation>
    </message>
    <message>
        <source>Cross-validate a network on all folds (slower)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在所有折上交叉验证网络（较慢）</translation>
    </message>
    <message>
        <source>Run the network only where the quick model is uncertain</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>仅在“快速”模型不确定处运行网络</translation>
    </message>
    <message>
        <source>an option of the model, as &quot;changescope models&quot; lists them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型的选项，见“changescope models”的列表</translation>
    </message>
    <message>
        <source>cross-validate the networks on all folds (slower)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在所有折上交叉验证网络（较慢）</translation>
    </message>
    <message>
        <source>how many random splits to train and test on</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用于训练和测试的随机划分次数</translation>
    </message>
    <message>
        <source>run the network only where the quick model is uncertain</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>仅在“快速”模型不确定处运行网络</translation>
    </message>
    <message>
        <source>the buffer between training and test blocks, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>训练块与测试块之间的缓冲距离（像元）</translation>
    </message>
    <message>
        <source>the margin of error to aim for, as a share of the changed area (default: 0.2)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>目标误差范围，以变化面积的比例表示（默认：0.2）</translation>
    </message>
    <message>
        <source>the models, with commas between them (default: all but the networks)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型名称，以逗号分隔（默认：网络以外的全部模型）</translation>
    </message>
    <message>
        <source>All models were tested on the same {count} held-out samples. Such figures overstate the accuracy, and small differences between them are chance.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>所有模型都用同样的 {count} 个留出样本测试。这类指标高估了精度，模型间的微小差异属于偶然。</translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels of held-out samples, which overstate the accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>混淆矩阵（留出样本的像元数，会高估精度）</translation>
    </message>
    <message>
        <source>These cross-validation figures overstate the accuracy, because training samples are drawn where the class is obvious. Check points give an unbiased estimate.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>这些交叉验证指标高估了精度，因为训练样本都绘制在类别明确的地方。检查点可给出无偏估计。</translation>
    </message>
    <message>
        <source>{model} under the protocol of {paper}. Training pixels: {amount}. Repeats: {repeats}. A random split overstates accuracy, because test pixels lie next to training pixels. With separate blocks, they lie more than {gap} pixels apart.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model}，采用 {paper} 的实验方案。训练像元：{amount}。重复次数：{repeats}。随机划分会高估精度，因为测试像元紧邻训练像元。采用分离区块时，二者相距 {gap} 个像元以上。</translation>
    </message>
    <message>
        <source>Copying the encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在复制编码器</translation>
    </message>
    <message>
        <source>Download</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>下载</translation>
    </message>
    <message>
        <source>Downloading the encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在下载编码器</translation>
    </message>
    <message>
        <source>Downloads the weights of the encoder that the model Deep uses, or copies them from a folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>下载 Deep 模型所用编码器的权重，或从文件夹复制。</translation>
    </message>
    <message>
        <source>Either download the encoder or give its folder, but not both.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请下载编码器或指定其文件夹，二者只能选其一。</translation>
    </message>
    <message>
        <source>Folder with model.safetensors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>含有 model.safetensors 的文件夹</translation>
    </message>
    <message>
        <source>Folder with model.safetensors (empty to download it)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>含有 model.safetensors 的文件夹（留空则下载）</translation>
    </message>
    <message>
        <source>From a folder…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>从文件夹…</translation>
    </message>
    <message>
        <source>Install the pretrained encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>安装预训练编码器</translation>
    </message>
    <message>
        <source>The download is damaged, or a proxy changed it. Download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>下载的文件已损坏或被代理更改。请重新下载。</translation>
    </message>
    <message>
        <source>The encoder could not be downloaded ({cause}). Check the connection and the proxy, or fetch {url} on another computer and choose its folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法下载编码器（{cause}）。请检查网络连接和代理，或在另一台计算机上下载 {url} 后选择其文件夹。</translation>
    </message>
    <message>
        <source>The encoder could not be saved in &quot;{folder}&quot; ({cause}). Free some space there, or name another folder in the variable HF_HUB_CACHE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法将编码器保存到“{folder}”（{cause}）。请释放空间，或在变量 HF_HUB_CACHE 中指定其他文件夹。</translation>
    </message>
    <message>
        <source>The encoder is Meta&apos;s {name}: {size} MB from huggingface.co, under the licence {licence}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>编码器为 Meta 的 {name}：{size} MB，来自 huggingface.co，许可证为 {licence}。</translation>
    </message>
    <message>
        <source>The model was trained with an encoder that this version does not have. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>该模型训练时所用的编码器在此版本中不可用。请更新插件。</translation>
    </message>
    <message>
        <source>The package &quot;transformers&quot; does not start ({cause}). Install it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>软件包“transformers”无法启动（{cause}）。请重新安装。</translation>
    </message>
    <message>
        <source>The pretrained encoder is ready.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>预训练编码器已就绪。</translation>
    </message>
    <message>
        <source>The pretrained encoder needs the package &quot;transformers&quot;. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the panel, or run &quot;pip install transformers&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>预训练编码器需要软件包“transformers”。请在面板的“安装设置”中选择“安装或修复”，或运行 &quot;pip install transformers&quot;。</translation>
    </message>
    <message>
        <source>The weights are in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>权重位于 {file}。</translation>
    </message>
    <message>
        <source>The weights of the pretrained encoder {name} are missing or damaged. Download them in step 3 of the panel, or with &quot;changescope encoder --download&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>预训练编码器 {name} 的权重缺失或已损坏。请在面板的第 3 步中下载，或运行 &quot;changescope encoder --download&quot;。</translation>
    </message>
    <message>
        <source>This model finds buildings and other shapes better with its pretrained encoder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>使用预训练编码器后，此模型能更好地识别建筑物及其他形状。</translation>
    </message>
    <message>
        <source>Weights</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>权重</translation>
    </message>
    <message>
        <source>copy the weights from this folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>从此文件夹复制权重</translation>
    </message>
    <message>
        <source>download the pretrained encoder, or take it from a folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>下载预训练编码器，或从文件夹获取</translation>
    </message>
    <message>
        <source>download the weights from the model hub</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>从模型库下载权重</translation>
    </message>
    <message>
        <source>{file} does not hold the weights of {name}. Choose the folder into which you saved {url}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不含 {name} 的权重。请选择保存 {url} 的文件夹。</translation>
    </message>
    <message>
        <source>{file} is damaged. Get it again with the Processing algorithm &quot;Install the pretrained encoder&quot;, or with &quot;changescope encoder --download&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 已损坏。请用处理算法“安装预训练编码器”或 &quot;changescope encoder --download&quot; 重新获取。</translation>
    </message>
    <message>
        <source>log the versions, settings, inputs and stages to standard error, for a bug report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>将版本、设置、输入和各阶段记录到标准错误输出，用于报告问题</translation>
    </message>
    <message>
        <source>Canonical correlation of the dates, which also works across sensors. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>两期影像的典型相关分析，也适用于不同传感器。无需样本。</translation>
    </message>
    <message>
        <source>Change in the band combinations that vary least between the dates. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>两期之间变动最小的波段组合中出现的变化。无需样本。</translation>
    </message>
    <message>
        <source>Clusters patches of the difference image, which suppresses speckle. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>对差值影像的图块聚类，可抑制斑点噪声。无需样本。</translation>
    </message>
    <message>
        <source>The angle between the two spectra, which ignores illumination. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>两条光谱之间的夹角，不受光照影响。无需样本。</translation>
    </message>
    <message>
        <source>The magnitude of each pixel&apos;s spectral difference. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每个像元光谱差值的大小。无需样本。</translation>
    </message>
    <message>
        <source>more no-data values, as in 0,250..255; &quot;declared&quot; turns off the search for undeclared fill</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>其他无数据值，如 0,250..255；&quot;declared&quot; 表示不搜索未声明的填充值</translation>
    </message>
    <message>
        <source>the image&apos;s CRS, if the file&apos;s is missing or wrong</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像的坐标参照系（文件中缺失或有误时使用）</translation>
    </message>
    <message>
        <source>{file} has no band {number}. Correct its no-data values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有波段 {number}。请更正其无数据值。</translation>
    </message>
    <message>
        <source>“{crs}”, given for {file}, is not a known CRS. Give a code such as EPSG:32633.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>为 {file} 指定的“{crs}”不是已知的坐标参照系。请输入 EPSG:32633 这样的代码。</translation>
    </message>
    <message>
        <source>“{text}” cannot be the no-data values of {file}. Give numbers such as 0,-9999 or 250..255, or the word &quot;declared&quot; or &quot;none&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}”不能作为 {file} 的无数据值。请输入 0,-9999 或 250..255 这样的数字，或 &quot;declared&quot;、&quot;none&quot;。</translation>
    </message>
    <message>
        <source>No feature of {file} has a class. Write changed or unchanged in its field “{field}”.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的要素都没有类别。请在字段“{field}”中填写变化或未变化。</translation>
    </message>
    <message>
        <source>No feature of {file} has usable coordinates. Fill them in, or set the layer&apos;s true CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的要素都没有可用的坐标。请填写坐标，或为图层设置正确的 CRS。</translation>
    </message>
    <message>
        <source>The samples of {file} lie outside the area of interest. Draw samples inside it, or widen it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的样本位于研究区之外。请在研究区内绘制样本，或扩大研究区。</translation>
    </message>
    <message>
        <source>The samples of {file} lie under the cloud mask of {image}. Check that the mask marks cloud and not clear ground, or draw samples elsewhere.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的样本位于 {image} 的云掩膜之下。请确认掩膜标记的是云而不是晴空地面，或在别处绘制样本。</translation>
    </message>
    <message>
        <source>The samples of {file} lie where {image} has cloud or no data. Draw samples where both images are clear.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的样本位于 {image} 有云或无数据之处。请在两期影像都清晰的位置绘制样本。</translation>
    </message>
    <message>
        <source>{file} declares {value} as no data, but it is read as a class. Any true gaps count as that class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 将 {value} 声明为无数据值，但它被当作一个类别读取。真正的空缺也会计入该类别。</translation>
    </message>
    <message>
        <source>{file} has no class where the map has data. Choose a reference that covers the map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 在变化图有数据之处没有类别。请选择覆盖变化图的参考数据。</translation>
    </message>
    <message>
        <source>{file} is empty. Add samples to it, or choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 是空的。请添加样本，或选择其他文件。</translation>
    </message>
    <message>
        <source>{file} labels no pixel of the images. Draw changed and unchanged polygons that do not overlap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有标注影像的任何像元。请绘制互不重叠的变化和未变化多边形。</translation>
    </message>
    <message>
        <source>{file} lies on the images only if x and y, or longitude and latitude, change places. Swap the names of the columns, or use Swap X and Y Coordinates in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>只有交换 x 和 y（或经度和纬度）后，{file} 才位于影像上。请互换列名，或使用 QGIS 的“交换 X 和 Y 坐标”。</translation>
    </message>
    <message>
        <source>{file} lies outside the images: near {place}, and they near {centre} ({crs}). Check that it is of this place, and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 位于影像之外：它在 {place} 附近，而影像在 {centre} 附近（{crs}）。请确认它属于此地，并检查其 CRS。</translation>
    </message>
    <message>
        <source>{source} has no class value “{value}”. Its values are {values}. Check the spelling.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{source} 没有类别值“{value}”。它的取值为 {values}。请检查拼写。</translation>
    </message>
    <message>
        <source>The before image ({before}) is later than the after image ({after}). Swap them, unless you intend this.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期影像（{before}）晚于后期影像（{after}）。如非有意，请交换两幅影像。</translation>
    </message>
    <message>
        <source>The before image holds {before}, but the after image {after}. Use one processing level if you can.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期影像为{before}，而后期影像为{after}。请尽量使用同一处理级别。</translation>
    </message>
    <message>
        <source>The metadata of {product} is damaged or of an unknown version ({detail}). Download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{product} 的元数据已损坏或版本未知（{detail}）。请重新下载。</translation>
    </message>
    <message>
        <source>The spectra of {files} were resampled to {count} bands that both dates share.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已将 {files} 的光谱重采样为两期共有的 {count} 个波段。</translation>
    </message>
    <message>
        <source>digital numbers</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>DN 值</translation>
    </message>
    <message>
        <source>radiance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>辐亮度</translation>
    </message>
    <message>
        <source>surface reflectance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>地表反射率</translation>
    </message>
    <message>
        <source>top-of-atmosphere reflectance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>大气顶层反射率</translation>
    </message>
    <message>
        <source>{file} cannot be unpacked into {folder}. Free some space, or set CHANGESCOPE_CACHE to another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法将 {file} 解压到 {folder}。请释放空间，或将 CHANGESCOPE_CACHE 设为其他文件夹。</translation>
    </message>
    <message>
        <source>{file} has {count} bands, but its metadata lists {listed}. Download the product again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 有 {count} 个波段，但其元数据列出 {listed} 个。请重新下载该产品。</translation>
    </message>
    <message>
        <source>{folder} holds several products ({names}). Put each into a folder of its own, and choose one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 包含多个产品（{names}）。请将每个产品放入单独的文件夹，然后选择其一。</translation>
    </message>
    <message>
        <source>{product} is of level 1B, which has no map grid. Order level 2A.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{product} 为 1B 级产品，没有地图格网。请订购 2A 级产品。</translation>
    </message>
    <message>
        <source>{product} lacks its file {name}. Download or unpack the whole product.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{product} 缺少文件 {name}。请下载或解压完整的产品。</translation>
    </message>
    <message>
        <source>GlobalMind takes the scene whole or in large pieces, so it sees across any gap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>GlobalMind 以整景或大块方式读取影像，因此能越过任何间隔。</translation>
    </message>
    <message>
        <source>The preset &quot;compact&quot; is far smaller than the published network. Use --preset paper to run that one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>预设 &quot;compact&quot; 远小于论文发表的网络。要运行后者，请使用 --preset paper。</translation>
    </message>
    <message>
        <source>Attention along the rows and columns of a window of the image.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>沿影像窗口的行和列计算注意力。</translation>
    </message>
    <message>
        <source>On the CPU this run will take about {time}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在 CPU 上，本次运行约需 {time}。</translation>
    </message>
    <message>
        <source>On the CPU this run will take up to about {time}, and less where Quick is sure of the answer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在 CPU 上，本次运行最多约需 {time}；“快速”有把握的区域越多，用时越短。</translation>
    </message>
    <message>
        <source>Shorten it with the cascade</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用级联缩短时间</translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL 3.3 or newer. Upgrade QGIS or GDAL.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>ChangeScope 需要 GDAL 3.3 或更高版本。请升级 QGIS 或 GDAL。</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a web or virtual layer, such as XYZ or WMS, and has no file with pixel values. Right-click it, choose Export &gt; Save As, and then choose the GeoTIFF.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{name}”是网络图层或虚拟图层（如 XYZ 或 WMS），没有包含像元值的文件。请右键单击它，选择“导出 &gt; 另存为”，再选择导出的 GeoTIFF。</translation>
    </message>
    <message>
        <source>Also used: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>同时使用：{names}</translation>
    </message>
    <message>
        <source>Edit my file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>编辑我的文件</translation>
    </message>
    <message>
        <source>Stop using these samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>不再使用这些样本</translation>
    </message>
    <message>
        <source>This would change your own layer &quot;{name}&quot;. The panel saves each edit at once.

A working copy keeps all your fields and values, and leaves your file as it is.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>这将修改您自己的图层“{name}”。面板会立即保存每次编辑。

工作副本会保留您的所有字段和值，且不改动您的文件。</translation>
    </message>
    <message>
        <source>Work on a copy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>使用副本</translation>
    </message>
    <message>
        <source>{name} (working copy)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name}（工作副本）</translation>
    </message>
    <message>
        <source>Answers from earlier check points count only once the points before them are answered: {count} wait.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>先前检查点的答案要等其前面的点都回答后才计入：{count} 个在等待。</translation>
    </message>
    <message>
        <source>Carrying over your edits</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在沿用您的编辑</translation>
    </message>
    <message>
        <source>Polygons that need another look are marked in the field &quot;{field}&quot;: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>需要复查的多边形已在字段“{field}”中标出：{count}。</translation>
    </message>
    <message>
        <source>Your edits were carried over. Polygons deleted: {deleted}; drawn: {drawn}; with values: {annotated}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已沿用您的编辑。删除的多边形：{deleted}；绘制的：{drawn}；带属性值的：{annotated}。</translation>
    </message>
    <message>
        <source>a run&apos;s edited polygons, whose edits the new ones get</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>某次运行中已编辑的多边形，其编辑将沿用到新多边形</translation>
    </message>
    <message>
        <source>earlier check points, whose answers are used again</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>先前的检查点，其答案将被再次使用</translation>
    </message>
    <message>
        <source>{count} of them already have an answer from earlier check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>其中 {count} 个已有来自先前检查点的答案。</translation>
    </message>
    <message>
        <source>{file} has another CRS than this map. Choose the polygons of a run on the same images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的坐标参照系与此变化图不同。请选择基于相同影像的运行的多边形。</translation>
    </message>
    <message>
        <source>{file} is not a file of check points. Choose one that ChangeScope drew.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不是检查点文件。请选择由 ChangeScope 抽取的文件。</translation>
    </message>
    <message>
        <source>{file} is not the polygon file of a run, so its edits are unknown. Choose one in a run folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不是某次运行的多边形文件，无法得知其编辑内容。请选择运行文件夹中的文件。</translation>
    </message>
    <message>
        <source>{file} was answered on other images, so its answers do not hold for this map. Leave it out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 是基于其他影像回答的，其答案不适用于此变化图。请将其去掉。</translation>
    </message>
    <message>
        <source>{file} was edited, so it is left as it is. It shows the earlier map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 已被编辑，因此保持不变。它显示的是先前的变化图。</translation>
    </message>
    <message>
        <source>{file} was edited, so it is left as it is. The new map&apos;s polygons are in {new}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 已被编辑，因此保持不变。新变化图的多边形位于 {new}。</translation>
    </message>
    <message>
        <source>{file} was edited, so your version is kept as {copy}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 已被编辑，您的版本已保留为 {copy}。</translation>
    </message>
    <message>
        <source>{first} and {second} have no ground in common. Choose two runs of one area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{first} 与 {second} 没有共同区域。请选择同一区域的两次运行。</translation>
    </message>
    <message>
        <source>Open a folder of bands or a product&apos;s folder…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>打开波段文件夹或产品文件夹…</translation>
    </message>
    <message>
        <source>Open an image, an archive or a product&apos;s metadata…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>打开影像、压缩包或产品的元数据…</translation>
    </message>
    <message>
        <source>Swap the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>交换影像</translation>
    </message>
    <message>
        <source>thermal</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>热红外</translation>
    </message>
    <message>
        <source>{source} has the class values {values}. Say which mean changed and which unchanged (--changed, --unchanged).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{source} 的类别值为 {values}。请指定哪些表示变化、哪些表示未变化（--changed, --unchanged）。</translation>
    </message>
    <message>
        <source>A composite around each of two dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>两个日期前后各一幅合成影像</translation>
    </message>
    <message>
        <source>A composite for each month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每月一幅合成影像</translation>
    </message>
    <message>
        <source>A composite for each quarter</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每季度一幅合成影像</translation>
    </message>
    <message>
        <source>A composite for each year</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每年一幅合成影像</translation>
    </message>
    <message>
        <source>Amazon charges for downloading these images. Choose the Planetary Computer as the catalogue: it is free.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amazon 对下载这些影像收费。请选择免费的 Planetary Computer 作为目录。</translation>
    </message>
    <message>
        <source>Choose two different dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请选择两个不同的日期。</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>云量</translation>
    </message>
    <message>
        <source>Cloud hides part of this pair. --take composites fills it in from nearby dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>这对影像有一部分被云遮挡。--take composites 可用邻近日期填补。</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>Date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>日期</translation>
    </message>
    <message>
        <source>Dates to download: {count}, about {size}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>待下载日期：{count} 个，约 {size}。</translation>
    </message>
    <message>
        <source>Downloading about {size}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在下载约 {size}</translation>
    </message>
    <message>
        <source>Each date is a download of about {size}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每个日期约需下载 {size}。</translation>
    </message>
    <message>
        <source>Entries of the catalogue that are incomplete were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已排除目录中不完整的条目：{count} 个。</translation>
    </message>
    <message>
        <source>Every date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>所有日期</translation>
    </message>
    <message>
        <source>Every date has more than {limit} cloud over the area. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>所有日期在该区域的云量都超过 {limit}。请选择更长的时段，或允许更多云量。</translation>
    </message>
    <message>
        <source>Images with other bands than the rest were left out: {count}, such as {name}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已排除波段与其余影像不同的影像：{count} 幅，例如 {name}。</translation>
    </message>
    <message>
        <source>Images: {count}, in {folder}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像：{count} 幅，位于 {folder}</translation>
    </message>
    <message>
        <source>Making the composite of {start} to {end}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在生成 {start} 至 {end} 的合成影像</translation>
    </message>
    <message>
        <source>Measuring the cloud over the area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在测量区域内的云量</translation>
    </message>
    <message>
        <source>Only list the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>仅列出日期</translation>
    </message>
    <message>
        <source>Only one date is clear enough. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>只有一个日期足够清晰。请选择更长的时段，或允许更多云量。</translation>
    </message>
    <message>
        <source>Proposed pair: {before} and {after}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>建议的影像对：{before} 和 {after}</translation>
    </message>
    <message>
        <source>Searching the catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在搜索目录</translation>
    </message>
    <message>
        <source>The area has no place in the images&apos; CRS. Choose another area or collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>该区域无法在影像的 CRS 中定位。请选择其他区域或数据集。</translation>
    </message>
    <message>
        <source>The area is {size} km across, and the limit is {limit} km. Zoom in, or choose a smaller area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>区域跨度为 {size} km，上限为 {limit} km。请放大地图，或选择更小的区域。</translation>
    </message>
    <message>
        <source>The area would be {width} × {height} pixels, which is too many. Choose a smaller one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>该区域将有 {width} × {height} 个像元，数量过多。请选择更小的区域。</translation>
    </message>
    <message>
        <source>The catalogue names a file that is not on the web, {address}. Such files are never read.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>目录指向了一个不在网络上的文件：{address}。此类文件绝不会被读取。</translation>
    </message>
    <message>
        <source>The images have no band “{name}”. Choose among: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像没有波段“{name}”。请从以下选择：{names}。</translation>
    </message>
    <message>
        <source>The images that were found have no data in the area. Choose a longer period.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>找到的影像在该区域内没有数据。请选择更长的时段。</translation>
    </message>
    <message>
        <source>The items of this collection have no GeoTIFF or JPEG 2000 images. Choose another collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此数据集的条目没有 GeoTIFF 或 JPEG 2000 影像。请选择其他数据集。</translation>
    </message>
    <message>
        <source>The period starts on {start}, after its end on {end}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>时段的开始日期 {start} 晚于结束日期 {end}。</translation>
    </message>
    <message>
        <source>The search finds too many images. Choose a shorter period or a smaller area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>搜索到的影像过多。请选择更短的时段或更小的区域。</translation>
    </message>
    <message>
        <source>The server does not give out {file} (HTTP {status}). Try later, or choose another catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>服务器不提供 {file}（HTTP {status}）。请稍后再试，或选择其他目录。</translation>
    </message>
    <message>
        <source>The server of {file} cannot send parts of a file. Choose another catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 所在的服务器无法发送文件的一部分。请选择其他目录。</translation>
    </message>
    <message>
        <source>The tiles of this date have different bands.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>该日期各分幅的波段不同。</translation>
    </message>
    <message>
        <source>The two dates are from different seasons, so vegetation will differ without true change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>两个日期处于不同季节，即使没有真实变化，植被也会不同。</translation>
    </message>
    <message>
        <source>There is no image of {date}. The nearest dates are {dates}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>没有 {date} 的影像。最接近的日期是 {dates}。</translation>
    </message>
    <message>
        <source>These images have no known cloud mask. Cloud is given for whole tiles, and is not masked.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>这些影像没有可识别的云掩膜。云量按整个分幅给出，且云不会被掩去。</translation>
    </message>
    <message>
        <source>Thumbnails: {folder}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>缩略图：{folder}</translation>
    </message>
    <message>
        <source>Two dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>两个日期</translation>
    </message>
    <message>
        <source>already here</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已存在</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已下载</translation>
    </message>
    <message>
        <source>find images of an area in a STAC catalogue, and download them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在 STAC 目录中查找某区域的影像并下载</translation>
    </message>
    <message>
        <source>leave out dates with more cloud over the area (default: {value})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>排除区域内云量更高的日期（默认：{value}）</translation>
    </message>
    <message>
        <source>polygons, a raster, or west,south,east,north in degrees</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>多边形、栅格，或以度表示的 西,南,东,北</translation>
    </message>
    <message>
        <source>refuse a larger download; 0 for no limit (default: {value})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>拒绝更大的下载；0 表示不限（默认：{value}）</translation>
    </message>
    <message>
        <source>the address of a STAC API, or one of: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>STAC API 的地址，或以下之一：{names}</translation>
    </message>
    <message>
        <source>the catalogue&apos;s names of the bands to download</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>要下载的波段在目录中的名称</translation>
    </message>
    <message>
        <source>the dates to take, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>要获取的日期，以逗号分隔</translation>
    </message>
    <message>
        <source>the first day, as in 2024-03-01</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>起始日期，如 2024-03-01</translation>
    </message>
    <message>
        <source>the id of a collection, or one of: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>数据集的 ID，或以下之一：{names}</translation>
    </message>
    <message>
        <source>the last day (default: today)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>结束日期（默认：今天）</translation>
    </message>
    <message>
        <source>{address} does not answer as a STAC API does. Check the address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{address} 的响应不符合 STAC API。请检查地址。</translation>
    </message>
    <message>
        <source>{date} was left out. {cause}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已排除 {date}。{cause}</translation>
    </message>
    <message>
        <source>{file} has no CRS, or a wrong one. Save it with its true CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有 CRS 或 CRS 有误。请以正确的 CRS 保存。</translation>
    </message>
    <message>
        <source>{file} has no polygon. Draw one around the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 没有多边形。请围绕该区域绘制一个。</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a record of downloads. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 已损坏，或不是下载记录。请选择其他文件夹。</translation>
    </message>
    <message>
        <source>{file} is damaged, or the connection keeps breaking. Try again later.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 已损坏，或连接反复中断。请稍后再试。</translation>
    </message>
    <message>
        <source>{file} is not a georeferenced image that stands alone. Choose another collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不是独立的已配准影像。请选择其他数据集。</translation>
    </message>
    <message>
        <source>{file} was not downloaded into this folder, and is never overwritten. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不是下载到此文件夹的文件，绝不会被覆盖。请选择其他文件夹。</translation>
    </message>
    <message>
        <source>{folder} holds images of another area, collection or set of bands. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 中已有其他区域、数据集或波段组合的影像。请选择其他文件夹。</translation>
    </message>
    <message>
        <source>{host} cannot be reached. Check the connection and the proxy: finished images are kept.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法连接 {host}。请检查网络连接和代理；已完成的影像会保留。</translation>
    </message>
    <message>
        <source>{host} continues its answer at another address, {address}. Give that catalogue&apos;s own address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} 的后续响应位于另一个地址：{address}。请给出该目录自己的地址。</translation>
    </message>
    <message>
        <source>{host} has no collection “{name}”. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} 没有数据集“{name}”。请从以下选择：{names}。</translation>
    </message>
    <message>
        <source>{host} has no image of this area from {start} to {end}. Choose a longer period or another source.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} 没有该区域在 {start} 至 {end} 的影像。请选择更长的时段或其他来源。</translation>
    </message>
    <message>
        <source>{host} has several collections. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} 有多个数据集。请从以下选择：{names}。</translation>
    </message>
    <message>
        <source>{host} is busy or out of order (HTTP {status}). Try later: finished images are kept.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} 繁忙或出现故障（HTTP {status}）。请稍后再试；已完成的影像会保留。</translation>
    </message>
    <message>
        <source>{host} refused the request ({cause}). Check the catalogue&apos;s address, and whether it needs a login.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} 拒绝了请求（{cause}）。请检查目录地址，以及是否需要登录。</translation>
    </message>
    <message>
        <source>“{address}” is not a catalogue. Give an address that starts with https://, or one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{address}”不是目录。请给出以 https:// 开头的地址，或以下之一：{names}。</translation>
    </message>
    <message>
        <source>“{text}” is not a date. Write it as 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}”不是日期。请写成 2024-03-01 的形式。</translation>
    </message>
    <message>
        <source>“{text}” is not an area. Give west, south, east and north in degrees, as in 15.1,45.1,15.2,45.2.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}”不是区域。请以度为单位给出西、南、东、北，如 15.1,45.1,15.2,45.2。</translation>
    </message>
    <message>
        <source>“{value}” cannot be fetched. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法获取“{value}”。请从以下选择：{names}。</translation>
    </message>
    <message>
        <source>&quot;{source}&quot; is not the file that was expected, and was not run. A proxy or a login page may have replaced it. Install again, or on another network.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{source}”不是预期的文件，未被运行。它可能已被代理或登录页面替换。请重新安装，或换一个网络安装。</translation>
    </message>
    <message>
        <source>A newer macOS may be needed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>可能需要更新版本的 macOS。</translation>
    </message>
    <message>
        <source>A test on the graphics card failed, so the networks will run on the CPU. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>显卡测试失败，因此网络将在 CPU 上运行。原因见日志。</translation>
    </message>
    <message>
        <source>Install a self-contained Python</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>安装独立的 Python</translation>
    </message>
    <message>
        <source>Install for the CPU only</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>仅安装 CPU 版</translation>
    </message>
    <message>
        <source>Installing a self-contained Python with its own GDAL, about {size} MB</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在安装自带 GDAL 的独立 Python，约 {size} MB</translation>
    </message>
    <message>
        <source>Update NVIDIA&apos;s driver, restart QGIS, and choose &quot;Install or repair&quot; under &quot;Set-up&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请更新 NVIDIA 驱动，重启 QGIS，然后在“安装设置”中选择“安装或修复”。</translation>
    </message>
    <message>
        <source>Using a self-contained Python.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在使用独立的 Python。</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has unsaved edits. Save or discard them first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{name}”有未保存的编辑。请先保存或放弃。</translation>
    </message>
    <message>
        <source>A run folder that Processing or the command line made.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>由处理工具箱或命令行生成的运行文件夹。</translation>
    </message>
    <message>
        <source>Another run is called &quot;{name}&quot;. Choose another name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已有运行名为“{name}”。请换一个名称。</translation>
    </message>
    <message>
        <source>Carry over my edits</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>沿用我的编辑</translation>
    </message>
    <message>
        <source>Carry over my edits of {run}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>沿用我在 {run} 中的编辑</translation>
    </message>
    <message>
        <source>Changed area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化面积</translation>
    </message>
    <message>
        <source>Changed in both</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>两者均为变化</translation>
    </message>
    <message>
        <source>Copies the samples that this run was trained on into a new layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>将此次运行所用的训练样本复制到新图层。</translation>
    </message>
    <message>
        <source>Copy to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>复制到工程</translation>
    </message>
    <message>
        <source>Delete</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>删除</translation>
    </message>
    <message>
        <source>Delete the maps, model and report of {run}? Answered check points and files that you edited stay.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>删除 {run} 的变化图、模型和报告吗？已回答的检查点和您编辑过的文件将保留。</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Differences</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>差异</translation>
    </message>
    <message>
        <source>Differences ({first}, {second})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>差异（{first}、{second}）</translation>
    </message>
    <message>
        <source>Edited polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已编辑的多边形</translation>
    </message>
    <message>
        <source>History of runs</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>运行历史</translation>
    </message>
    <message>
        <source>History…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>历史…</translation>
    </message>
    <message>
        <source>Made</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>创建时间</translation>
    </message>
    <message>
        <source>Name</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>名称</translation>
    </message>
    <message>
        <source>Not now</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>暂不</translation>
    </message>
    <message>
        <source>Notes</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>说明</translation>
    </message>
    <message>
        <source>Nothing has changed since {run} was made, so it is shown and nothing is trained.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>自 {run} 以来没有任何更改，因此直接显示该结果，不再训练。</translation>
    </message>
    <message>
        <source>Only in {run}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>仅在 {run} 中</translation>
    </message>
    <message>
        <source>Open a run…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>打开运行…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Select two runs, or one to compare with the run on show.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>选择两次运行，或选择一次与当前显示的运行比较。</translation>
    </message>
    <message>
        <source>Show</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>显示</translation>
    </message>
    <message>
        <source>Size</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>大小</translation>
    </message>
    <message>
        <source>The map has changed, so it was assessed again with {reference}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>变化图已更改，已用 {reference} 重新评价。</translation>
    </message>
    <message>
        <source>The maps differ on {share} of their common area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>两幅变化图在其共同区域的 {share} 上不同。</translation>
    </message>
    <message>
        <source>The run kept no copy of them, so they were read from their files as those are now.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>该运行未保留样本副本，因此按其文件的当前状态读取。</translation>
    </message>
    <message>
        <source>The run on show</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>当前显示的运行</translation>
    </message>
    <message>
        <source>The samples of {run} are now in use, in &quot;{name}&quot;. The earlier layers are unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>现在使用 {run} 的样本，位于“{name}”。先前的图层未改动。</translation>
    </message>
    <message>
        <source>They were drawn for {run}, and test this map too.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>这些点是为 {run} 抽取的，也可用于检验此变化图。</translation>
    </message>
    <message>
        <source>Untick it for an independent sample, if you have improved the map where points were wrong.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>如果您针对出错的点改进了变化图，请取消勾选以获得独立样本。</translation>
    </message>
    <message>
        <source>Use earlier answers in a new draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>重新抽样时沿用先前的答案</translation>
    </message>
    <message>
        <source>Use its samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>使用其样本</translation>
    </message>
    <message>
        <source>What you deleted, drew or entered in {file} is applied to the new polygons. That file stays.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>您在 {file} 中删除、绘制或填写的内容将应用到新多边形。该文件保持不变。</translation>
    </message>
    <message>
        <source>Work from before this project was saved is still in {folder}, and would not move with it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>保存此工程之前的工作仍在 {folder} 中，不会随工程一起移动。</translation>
    </message>
    <message>
        <source>Your work is now in {folder}. Save the project. It no longer needs the files in {documents}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>您的工作现在位于 {folder}。请保存工程。它不再需要 {documents} 中的文件。</translation>
    </message>
    <message>
        <source>{count} of the {total} points already have an answer from earlier check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{total} 个点中有 {count} 个已有来自先前检查点的答案。</translation>
    </message>
    <message>
        <source>{count} pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} 个像元</translation>
    </message>
    <message>
        <source>{file} is gone, or QGIS cannot read its classes. Add the samples as a layer, and choose that.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 已不存在，或 QGIS 无法读取其类别。请将样本添加为图层后再选择。</translation>
    </message>
    <message>
        <source>{run} was deleted.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已删除 {run}。</translation>
    </message>
    <message>
        <source>{run} was deleted. Your own work stays in {folder}: {files}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已删除 {run}。您自己的工作保留在 {folder}：{files}。</translation>
    </message>
    <message>
        <source>{run} was made without samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} 未使用样本。</translation>
    </message>
    <message>
        <source>Address</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>地址</translation>
    </message>
    <message>
        <source>Another STAC catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>其他 STAC 目录</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>目录</translation>
    </message>
    <message>
        <source>Choose an earlier date as before, and a later one as after.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请选择较早的日期作为前期，较晚的日期作为后期。</translation>
    </message>
    <message>
        <source>Cloud at most</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>最大云量</translation>
    </message>
    <message>
        <source>Collection</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>数据集</translation>
    </message>
    <message>
        <source>Composite {start} to {end}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{start} 至 {end} 合成影像</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>坐标</translation>
    </message>
    <message>
        <source>Dates found</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>找到的日期</translation>
    </message>
    <message>
        <source>Download free Sentinel-2 or Landsat images of an area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>下载某区域的免费 Sentinel-2 或 Landsat 影像</translation>
    </message>
    <message>
        <source>Extent</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>范围</translation>
    </message>
    <message>
        <source>Fetch images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>获取影像</translation>
    </message>
    <message>
        <source>Find images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>查找影像</translation>
    </message>
    <message>
        <source>Find images…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>查找影像…</translation>
    </message>
    <message>
        <source>Finds images of an area in a STAC catalogue, and downloads those that the folder lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在 STAC 目录中查找某区域的影像，并下载文件夹中缺少的影像。</translation>
    </message>
    <message>
        <source>First day</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>起始日期</translation>
    </message>
    <message>
        <source>Folder for the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像文件夹</translation>
    </message>
    <message>
        <source>Give either polygons or an extent.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请给出多边形或范围，二者选一。</translation>
    </message>
    <message>
        <source>If features are selected, only they count.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>如有选中的要素，则只使用这些要素。</translation>
    </message>
    <message>
        <source>Largest download in GB (0 for no limit)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>最大下载量（GB，0 表示不限）</translation>
    </message>
    <message>
        <source>Last day (empty for today)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>结束日期（留空为今天）</translation>
    </message>
    <message>
        <source>Map extent</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>地图范围</translation>
    </message>
    <message>
        <source>Only these bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>仅这些波段</translation>
    </message>
    <message>
        <source>Only these dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>仅这些日期</translation>
    </message>
    <message>
        <source>Open</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>打开</translation>
    </message>
    <message>
        <source>Period</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>时段</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>多边形</translation>
    </message>
    <message>
        <source>Search</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Source</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>来源</translation>
    </message>
    <message>
        <source>The project has no polygon layer. Add one, or choose the map extent.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>工程中没有多边形图层。请添加一个，或选择地图范围。</translation>
    </message>
    <message>
        <source>This extent has no place on Earth. Set a CRS, and zoom to the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此范围无法在地球上定位。请设置 CRS，并缩放到该区域。</translation>
    </message>
    <message>
        <source>Too few dates are clear enough. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>足够清晰的日期太少。请选择更长的时段，或允许更多云量。</translation>
    </message>
    <message>
        <source>Type the address of the catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请输入目录的地址。</translation>
    </message>
    <message>
        <source>Type the area&apos;s coordinates, or add a base map and zoom to the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请输入区域的坐标，或添加底图并缩放到该区域。</translation>
    </message>
    <message>
        <source>West, south, east, north in degrees</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>西、南、东、北（度）</translation>
    </message>
    <message>
        <source>{name} (correction)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name}（修正）</translation>
    </message>
    <message>
        <source>Earlier check points, whose answers are used again</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>先前的检查点，其答案将被再次使用</translation>
    </message>
    <message>
        <source>Edited polygons, whose edits the new ones get</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已编辑的多边形，其编辑将沿用到新多边形</translation>
    </message>
    <message>
        <source>The zones in {file} are gone, so their table was left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 中的分区已不存在，因此未生成分区表。</translation>
    </message>
    <message>
        <source>The certificate of {host} is not trusted. Name your network&apos;s own in REQUESTS_CA_BUNDLE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} 的证书不受信任。请在 REQUESTS_CA_BUNDLE 中指定您所在网络的证书。</translation>
    </message>
    <message>
        <source>Undeclared fill in {file} is taken as no data: the value {value} in bands {bands}. If it is data, set the image&apos;s no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 中未声明的填充值被视为无数据：波段 {bands} 中的值 {value}。如果它是数据，请将该影像的无数据值设为 &quot;declared&quot;。</translation>
    </message>
    <message>
        <source>not used by the model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>模型未使用</translation>
    </message>
    <message>
        <source>{before} has pixels of {before_size}, but {after} of {after_size}. Edges and small objects may show as change. Give both the coarser pixel size, or set a minimum mapping unit of several coarse pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} 的像元为 {before_size}，而 {after} 为 {after_size}。边缘和小地物可能显示为变化。请将两者统一为较粗的像元大小，或将最小制图单元设为数个粗像元。</translation>
    </message>
    <message>
        <source>{file} is taken as radar, and was rescaled so that power, amplitude and decibels give the same map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 被视为雷达影像，并已重新定标，使功率、振幅和分贝得到相同的变化图。</translation>
    </message>
    <message>
        <source>{file} refers to files that are missing: {names}. Put them back, or build the virtual raster again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 引用的文件缺失：{names}。请放回这些文件，或重新构建虚拟栅格。</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a date. Write it as in 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}”不是日期。请按 2024-03-01 的格式书写。</translation>
    </message>
    <message>
        <source>A baseline needs at least {least} dates before {since}, but there are {count}. The images of {folder} run from {first} to {last}. Start monitoring later, or add earlier images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>基线需要 {since} 之前至少 {least} 个日期，但只有 {count} 个。{folder} 的影像从 {first} 到 {last}。请推迟监测起始日期，或添加更早的影像。</translation>
    </message>
    <message>
        <source>A harmonic baseline was fitted to each pixel on {history} dates before {since}. Its residuals on {monitored} later dates were monitored with a multivariate EWMA control chart, in ChangeScope {version}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>利用 {since} 之前的 {history} 个日期为每个像元拟合了谐波基线。在 ChangeScope {version} 中，用多元 EWMA 控制图监测了其后 {monitored} 个日期的残差。</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>警报</translation>
    </message>
    <message>
        <source>Alerts: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>警报：{file}</translation>
    </message>
    <message>
        <source>An image arrived late, was changed or was removed, so all images after the history were read again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>有影像迟到、被修改或被移除，因此重新读取了历史期之后的所有影像。</translation>
    </message>
    <message>
        <source>At the changed samples that have a date, the median error of the date is {days} days.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在带日期的变化样本上，日期误差的中位数为 {days} 天。</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>基线</translation>
    </message>
    <message>
        <source>By the first anomalous date. The last months grow as later images confirm alerts.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>按首次异常日期统计。随着后续影像确认警报，最近几个月的数值还会增加。</translation>
    </message>
    <message>
        <source>Change by month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>逐月变化</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Control chart</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>控制图</translation>
    </message>
    <message>
        <source>Control chart with samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>结合样本的控制图</translation>
    </message>
    <message>
        <source>Dating the change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在确定变化日期</translation>
    </message>
    <message>
        <source>History</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>历史</translation>
    </message>
    <message>
        <source>Images that share their day with another, and were mosaicked: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>与其他影像同日并已镶嵌的影像数：{count}。</translation>
    </message>
    <message>
        <source>Latest observation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>最新观测</translation>
    </message>
    <message>
        <source>Monitored</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>监测期</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>监测</translation>
    </message>
    <message>
        <source>Month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>月份</translation>
    </message>
    <message>
        <source>No image of {folder} has a date in its name or metadata. Name them as in 2024-03-01.tif, or give a table with the columns &quot;file&quot; and &quot;date&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 中没有影像在名称或元数据中带有日期。请按 2024-03-01.tif 命名，或提供含“file”和“date”列的表格。</translation>
    </message>
    <message>
        <source>No pixel is clear in {count} images of the history. Add earlier images, or start monitoring later, and check the masks and the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>没有像元在历史期的 {count} 幅影像中无云。请添加更早的影像或推迟监测，并检查掩膜和研究区。</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>待确认</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已否决</translation>
    </message>
    <message>
        <source>The control chart decides alone until there are usable samples or verdicts of both classes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在两个类别都有可用的样本或判定之前，仅由控制图作出判断。</translation>
    </message>
    <message>
        <source>The dates were taken from TIFFTAG_DATETIME, which is often the time of saving. Check them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>日期取自 TIFFTAG_DATETIME，它往往是文件的保存时间。请核对。</translation>
    </message>
    <message>
        <source>The history covers only {days} days, so other seasons may show as change. Add earlier images, for a year or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>历史期仅有 {days} 天，其他季节可能被误判为变化。请添加更早的影像，使其达到一年或以上。</translation>
    </message>
    <message>
        <source>The map is empty because every image from {since} on has only cloud or no data here.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>地图为空，因为自 {since} 起的所有影像在此处只有云或无数据。</translation>
    </message>
    <message>
        <source>The map is empty because every patch of change is smaller than the minimum mapping unit.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>地图为空，因为所有变化图斑都小于最小制图单元。</translation>
    </message>
    <message>
        <source>The map is empty because it takes {count} images from {since} on to confirm a change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>地图为空，因为确认变化需要自 {since} 起的 {count} 幅影像。</translation>
    </message>
    <message>
        <source>The map is empty because no alert is confirmed yet. Provisional alerts that await images: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>地图为空，因为尚无警报得到确认。等待后续影像的待确认警报数：{count}。</translation>
    </message>
    <message>
        <source>The map is empty because no pixel left its baseline far enough and for long enough. The highest probability is {highest}, and the threshold {threshold}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>地图为空，因为没有像元偏离基线足够远且足够久。最高概率为 {highest}，阈值为 {threshold}。</translation>
    </message>
    <message>
        <source>The map is empty because there is no image from {since} on. The last one is of {last}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>地图为空，因为自 {since} 起没有影像。最后一幅影像的日期是 {last}。</translation>
    </message>
    <message>
        <source>The stored state was continued. New images: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已从保存的状态继续。新影像数：{count}。</translation>
    </message>
    <message>
        <source>The values were taken for radar backscatter, and converted to decibels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>数值被视为雷达后向散射，并已转换为分贝。</translation>
    </message>
    <message>
        <source>There is no new image, sample or verdict, so the outputs stay as they are.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>没有新的影像、样本或判定，因此输出保持不变。</translation>
    </message>
    <message>
        <source>These files have no date in their name or metadata, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>以下文件的名称和元数据中没有日期，已排除：{names}。</translation>
    </message>
    <message>
        <source>These files of the table of dates are not among the images: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>日期表中的以下文件不在影像之列：{names}。</translation>
    </message>
    <message>
        <source>These images cover no part of the monitored area, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>以下影像未覆盖监测区域的任何部分，已排除：{names}。</translation>
    </message>
    <message>
        <source>These images have other bands than the rest, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>以下影像的波段与其余影像不同，已排除：{names}。</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已撤回</translation>
    </message>
    <message>
        <source>a CSV table with the columns &quot;file&quot; and &quot;date&quot;, to correct dates; the date &quot;skip&quot; leaves an image out</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>含“file”和“date”列的 CSV 表格，用于更正日期；日期写“skip”则排除该影像</translation>
    </message>
    <message>
        <source>a folder of images, the images themselves, or a text file that lists them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像文件夹、影像本身，或列出影像的文本文件</translation>
    </message>
    <message>
        <source>the first date to monitor, as in 2024-03-01; the baseline is fitted on the images before it</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>监测的起始日期，如 2024-03-01；基线由此前的影像拟合</translation>
    </message>
    <message>
        <source>watch a series of images, and date each change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>监测影像序列，并确定每处变化的日期</translation>
    </message>
    <message>
        <source>write a simulated pair and series with samples, to try the commands on</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>写出带样本的模拟影像对和序列，用于试用各命令</translation>
    </message>
    <message>
        <source>{file} has the verdict &quot;{value}&quot;. Write changed, unchanged or cannot tell.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 中有判定“{value}”。请填写 changed、unchanged 或 cannot tell。</translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the monitor again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 缺失或已损坏。请重新运行监测。</translation>
    </message>
    <message>
        <source>{file} is not a table of dates. It needs the columns &quot;file&quot; and &quot;date&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 不是日期表。它需要“file”和“date”两列。</translation>
    </message>
    <message>
        <source>{file} needs both changed and unchanged samples on the images. Add the class that it lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 需要在影像上同时有变化和未变化样本。请补充缺少的类别。</translation>
    </message>
    <message>
        <source>{file}: the dates of these features cannot be read, and were ignored: {ids}. Write them as in 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}：以下要素的日期无法读取，已忽略：{ids}。请按 2024-03-01 的格式书写。</translation>
    </message>
    <message>
        <source>{file}: these features changed before monitoring began, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}：以下要素在监测开始前已变化，已排除：{ids}。</translation>
    </message>
    <message>
        <source>{file}: these features changed too recently to learn from, and will count later: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}：以下要素的变化太新，暂不能用于学习，以后会计入：{ids}。</translation>
    </message>
    <message>
        <source>{folder} holds no images. Choose a folder with one raster or product for each date.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 中没有影像。请选择每个日期各有一个栅格或产品的文件夹。</translation>
    </message>
    <message>
        <source>{folder} holds the state of a monitor. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 中存有监测状态。请选择其他输出文件夹。</translation>
    </message>
    <message>
        <source>{folder} is a monitor&apos;s run. Review its alerts to add samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 是一次监测运行。请审核其警报以添加样本。</translation>
    </message>
    <message>
        <source>{share} of the area changed in {month}. Check that the images from then on have the same sensor, processing and units as the history, and no snow.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{month} 有 {share} 的区域发生变化。请检查此后的影像与历史期的传感器、处理方式和单位是否一致，且没有积雪。</translation>
    </message>
    <message>
        <source>Compared with the images of training, these look as if their dates were swapped. Check that Before and After are in the same order as in training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>与训练影像相比，这些影像的日期似乎被颠倒了。请检查前后时相的顺序是否与训练时一致。</translation>
    </message>
    <message>
        <source>Corrections lie where the map was wrong, so they were left out of the held-out accuracy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>校正样本位于地图出错之处，因此未计入留出样本的精度。</translation>
    </message>
    <message>
        <source>The held-out kappa is {kappa}, which is little better than chance, so the map is probably poor. Check that each sample has the right class, that the two images line up, and that the change can be seen in their bands. Then draw more samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>留出样本的 Kappa 为 {kappa}，仅略好于随机，因此地图很可能较差。请检查每个样本的类别是否正确、两幅影像是否配准，以及变化在其波段中是否可见，然后再绘制更多样本。</translation>
    </message>
    <message>
        <source>The samples already cover all of {file}, so no place is left to suggest. Map a larger area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>样本已覆盖整个 {file}，没有可建议的位置。请对更大的区域制图。</translation>
    </message>
    <message>
        <source>In the mask {file}, high values are taken to mean clear, and low values cloud. If that is wrong, give the values of cloud as the image&apos;s mask values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>掩膜 {file} 中的高值被视为晴空，低值被视为云。如果不对，请将云的值填入该影像的掩膜值。</translation>
    </message>
    <message>
        <source>Mask values are given for {file}, but it has no quality band. Choose a mask, or clear the values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已为 {file} 指定掩膜值，但它没有质量波段。请选择掩膜，或清除这些值。</translation>
    </message>
    <message>
        <source>Only cloud is left out, by the {coding} codes in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已按 {file} 中的 {coding} 编码排除云（仅限云）。</translation>
    </message>
    <message>
        <source>Pixels that are 0 in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已排除 {file} 中为 0 的像元。</translation>
    </message>
    <message>
        <source>Pixels that are not 0 in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已排除 {file} 中不为 0 的像元。</translation>
    </message>
    <message>
        <source>Pixels with a clear-sky score below 60% in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已排除 {file} 中晴空得分低于 60% 的像元。</translation>
    </message>
    <message>
        <source>Pixels with a cloud probability of 40% or more in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已排除 {file} 中云概率不低于 40% 的像元。</translation>
    </message>
    <message>
        <source>Pixels with the values {values} in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已排除 {file} 中值为 {values} 的像元。</translation>
    </message>
    <message>
        <source>band {number}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>波段 {number}</translation>
    </message>
    <message>
        <source>the mask&apos;s values that hide the ground, as in 3,8..10, if its coding is not recognised</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>掩膜中遮挡地面的值，如 3,8..10（编码无法识别时使用）</translation>
    </message>
    <message>
        <source>{file} has the values {values}, which are no known cloud code. Which of them hide the ground? Give them as the image&apos;s mask values, as in 2,3 or 40..100.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的值为 {values}，不是已知的云编码。其中哪些值遮挡了地面？请将其填入该影像的掩膜值，如 2,3 或 40..100。</translation>
    </message>
    <message>
        <source>“{text}” cannot be the mask values of {file}. Give numbers such as 3,8..10, or one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}”不能作为 {file} 的掩膜值。请输入 3,8..10 这样的数字，或以下之一：{names}。</translation>
    </message>
    <message>
        <source>After mask values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后期掩膜值</translation>
    </message>
    <message>
        <source>After no data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>后期无数据值</translation>
    </message>
    <message>
        <source>Before mask values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期掩膜值</translation>
    </message>
    <message>
        <source>Before no data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>前期无数据值</translation>
    </message>
    <message>
        <source>More no-data values, such as 0, 250..255. &quot;declared&quot; turns off the search for undeclared fill.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>其他无数据值，如 0, 250..255。&quot;declared&quot; 表示不搜索未声明的填充值。</translation>
    </message>
    <message>
        <source>The mask&apos;s values that hide the ground, such as 3, 8..10. &quot;none&quot; ignores the image&apos;s own quality band.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>掩膜中遮挡地面的值，如 3, 8..10。&quot;none&quot; 表示忽略影像自带的质量波段。</translation>
    </message>
    <message>
        <source>The samples of {file} lie where {image} has one flat value, which was taken as no data. If it is data, set the image&apos;s no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} 的样本位于 {image} 中数值完全一致、已被视为无数据的区域。如果那是数据，请将该影像的无数据值设为 &quot;declared&quot;。</translation>
    </message>
    <message>
        <source>Add the alerts to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>将警报添加到工程</translation>
    </message>
    <message>
        <source>Alert {number} of {total}, {open} to go</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>第 {number} 个警报，共 {total} 个，还剩 {open} 个</translation>
    </message>
    <message>
        <source>Band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>波段</translation>
    </message>
    <message>
        <source>Band {number}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>波段 {number}</translation>
    </message>
    <message>
        <source>Bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>波段</translation>
    </message>
    <message>
        <source>Bands, area of interest and earlier monitors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>波段、研究区和以往的监测</translation>
    </message>
    <message>
        <source>Choose a folder with images of many dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请选择包含多个日期影像的文件夹。</translation>
    </message>
    <message>
        <source>Click Install in step 3 of the Detect tab first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>请先在“检测”选项卡的第 3 步点击“安装”。</translation>
    </message>
    <message>
        <source>Click the map to see a pixel&apos;s series and baseline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>点击地图查看像元的时间序列和基线</translation>
    </message>
    <message>
        <source>Confidence: {value}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>置信度：{value}</translation>
    </message>
    <message>
        <source>Dates of the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像日期</translation>
    </message>
    <message>
        <source>Dates…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>日期…</translation>
    </message>
    <message>
        <source>Double-click a date to correct it. Untick an image to leave it out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>双击日期即可更正。取消勾选可排除该影像。</translation>
    </message>
    <message>
        <source>Earlier image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>更早的影像</translation>
    </message>
    <message>
        <source>First anomalous date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>首次异常日期</translation>
    </message>
    <message>
        <source>First anomalous on {date}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>首次异常于 {date}</translation>
    </message>
    <message>
        <source>Fits each pixel&apos;s seasonal baseline on a folder of images, and dates what departs from it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>用文件夹中的影像拟合每个像元的季节基线，并确定偏离基线的日期。</translation>
    </message>
    <message>
        <source>Folder of images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像文件夹</translation>
    </message>
    <message>
        <source>Go on with the folder of an earlier or a scheduled monitor.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>继续使用以往监测或定时监测的文件夹。</translation>
    </message>
    <message>
        <source>Image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像</translation>
    </message>
    <message>
        <source>Images without a date: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>没有日期的影像数：{count}。</translation>
    </message>
    <message>
        <source>Judge the alerts one by one, newest first, or only the selected ones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>从最新的开始逐个判定警报，或只判定选中的警报</translation>
    </message>
    <message>
        <source>Later image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>更晚的影像</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>监测</translation>
    </message>
    <message>
        <source>Monitor a series</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>监测影像序列</translation>
    </message>
    <message>
        <source>Monitor from</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>监测起始</translation>
    </message>
    <message>
        <source>No confirmed change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无已确认的变化</translation>
    </message>
    <message>
        <source>None yet. Click Run, and again whenever the folder has new images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>暂无。请点击“运行”；文件夹中有新影像时再次点击。</translation>
    </message>
    <message>
        <source>Observed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>观测值</translation>
    </message>
    <message>
        <source>One raster or product for each date, optical or radar.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>每个日期一个栅格或产品，光学或雷达均可。</translation>
    </message>
    <message>
        <source>Open a monitor…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>打开监测…</translation>
    </message>
    <message>
        <source>Open a simulated series of four years, ready to run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>打开可直接运行的四年模拟序列</translation>
    </message>
    <message>
        <source>Optional. Samples and your verdicts on alerts teach which changes matter.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>可选。样本和您对警报的判定用于学习哪些变化值得关注。</translation>
    </message>
    <message>
        <source>Pixel</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>像元</translation>
    </message>
    <message>
        <source>Play the alerts month by month in the temporal controller</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在时态控制器中逐月播放警报</translation>
    </message>
    <message>
        <source>Reading the dates…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>正在读取日期…</translation>
    </message>
    <message>
        <source>Review</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>审核</translation>
    </message>
    <message>
        <source>Review alerts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>审核警报</translation>
    </message>
    <message>
        <source>Run it again into the same folder when there are new images: only those are read.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>有新影像时，请再次运行并输出到同一文件夹：只会读取新影像。</translation>
    </message>
    <message>
        <source>Series</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>影像序列</translation>
    </message>
    <message>
        <source>Table that corrects dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>日期更正表</translation>
    </message>
    <message>
        <source>The baseline needs at least {count} dates. Start monitoring later, or check the dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>基线至少需要 {count} 个日期。请推迟监测起始日期，或检查日期。</translation>
    </message>
    <message>
        <source>The images before this day teach each pixel&apos;s seasons. They should cover a year or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此日期之前的影像用于学习每个像元的季节规律，应覆盖一年或以上。</translation>
    </message>
    <message>
        <source>The last image read is of {date}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>最后读取的影像日期为 {date}。</translation>
    </message>
    <message>
        <source>There are no alerts to review.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>没有可审核的警报。</translation>
    </message>
    <message>
        <source>This place is not monitored: it lies outside the area, or has too few clear images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>此处未被监测：位于研究区之外，或无云影像太少。</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Your verdicts are saved. Run applies them to the map, and learns from them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>您的判定已保存。点击“运行”可将其应用到地图并用于学习。</translation>
    </message>
    <message>
        <source>{first} to {last}. Dates for the baseline: {history}. To monitor: {later}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{first} 至 {last}。基线日期数：{history}。待监测日期数：{later}。</translation>
    </message>
    <message>
        <source>{folder} holds no monitor. Choose a folder with monitor.json.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} 中没有监测。请选择含有 monitor.json 的文件夹。</translation>
    </message>
    <message>
        <source>The download would be about {size}, for {count} dates. Choose a smaller area or period, or raise the limit (--max-gb).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} 个日期约需下载 {size}。请缩小区域或时段，或提高上限（--max-gb）。</translation>
    </message>
    <message>
        <source>Cancelled. Run the same command to resume.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>已取消。运行相同的命令即可继续。</translation>
    </message>
    <message>
        <source>Kappa on held-out samples: {kappa}. This overstates the accuracy: verify the map with check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>留出样本上的 Kappa：{kappa}。这会高估精度：请用检查点验证地图。</translation>
    </message>
    <message>
        <source>Map the change between two images, or monitor a series of them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>绘制两幅影像之间的变化，或监测影像序列。</translation>
    </message>
    <message>
        <source>a network&apos;s size and training schedule</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>网络的规模和训练方案</translation>
    </message>
    <message>
        <source>the lowest probability that is mapped as changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>被判为变化的最低概率</translation>
    </message>
    <message>
        <source>the minimum mapping unit: smaller patches of change are removed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>最小制图单元：更小的变化图斑会被去除</translation>
    </message>
    <message>
        <source>Adds shape and a pretrained encoder to Quick. The most accurate, above all on buildings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>在快速模型的基础上加入形状和预训练编码器。精度最高，尤其适用于建筑物。</translation>
    </message>
    <message>
        <source>By the held-out samples, the pretrained encoder was trusted at {trust} of 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>根据留出样本，对预训练编码器的信任度为 {trust}（最高为 1）。</translation>
    </message>
    <message>
        <source>Deep</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>深度</translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the model &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>训练变得不稳定。请尝试其他随机种子，或使用模型“quick”。</translation>
    </message>
    <message>
        <source>Training steps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>训练步数</translation>
    </message>
    <message>
        <source>Use the pretrained encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>使用预训练编码器</translation>
    </message>
    <message>
        <source>A memory budget of {budget} MB cannot be kept, because a run may need up to {least} MB. It used as little as it could, which is slower. Give at least {least} MB.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>无法遵守 {budget} MB 的内存预算，因为一次运行最多可能需要 {least} MB。本次已尽量少用内存，因此速度较慢。请至少给出 {least} MB。</translation>
    </message>
    <message>
        <source>the memory budget of the whole run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>整个运行的内存预算</translation>
    </message>
    <message>
        <source>The history, the bands, the no-data values or the area have changed, so all images were read again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>历史期、波段、无数据值或研究区已改变，因此重新读取了所有影像。</translation>
    </message>
    <message>
        <source>These radar images have another unit than the history, and were rescaled to it: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>这些雷达影像的单位与历史期不同，已重新定标到历史期的单位：{names}。</translation>
    </message>
    <message>
        <source>Undeclared fill is taken as no data in {names}: the values {values}. If they are data, set the no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{names} 中未声明的填充值被视为无数据：值 {values}。如果它们是数据，请将无数据值设为 &quot;declared&quot;。</translation>
    </message>
    <message>
        <source>Only finding and downloading images needs it. Run &quot;pip install requests&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>只有查找和下载影像需要它。请运行 &quot;pip install requests&quot;。</translation>
    </message>
    <message>
        <source>the Processing algorithm &quot;{name}&quot;</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>处理算法“{name}”</translation>
    </message>
    <message>
        <source>With corrections, a second ensemble is trained after the first, so the curve starts again halfway.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>有校正样本时，第一个集成模型之后会再训练第二个，因此曲线在中途重新开始。</translation>
    </message>
</context>
</TS>
