<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt">
<context>
    <name>ChangeScope</name>
    <message>
        <source>&quot;{name}&quot; cannot be edited. Make a new sample layer to draw in.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; não pode ser editada. Crie uma nova camada de amostras para desenhar.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no field &quot;{field}&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; não tem o campo &quot;{field}&quot;.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; holds no polygons. Make a new sample layer to draw in.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; não contém polígonos. Crie uma nova camada de amostras para desenhar.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; was made by a newer ChangeScope. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; foi criada por um ChangeScope mais recente. Atualize o complemento.</translation>
    </message>
    <message>
        <source>&quot;{path}&quot; is not a Python 3.9 or newer with GDAL, NumPy, SciPy and Jinja2. The log says what failed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{path}&quot; não é um Python 3.9 ou mais recente com GDAL, NumPy, SciPy e Jinja2. O log indica o que falhou.</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Intervalo de 95%</translation>
    </message>
    <message>
        <source>A Python environment could not be made in {folder}: {cause}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não foi possível criar um ambiente Python em {folder}: {cause}</translation>
    </message>
    <message>
        <source>A package was not found for this machine and Python {version}. The log names it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Um pacote não foi encontrado para este computador e o Python {version}. O log indica qual.</translation>
    </message>
    <message>
        <source>A path is too long for Windows. Turn on long paths, or use a QGIS profile with a shorter path.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Um caminho é longo demais para o Windows. Ative os caminhos longos ou use um perfil do QGIS com um caminho mais curto.</translation>
    </message>
    <message>
        <source>A scheduler needs dask. Install it with &quot;pip install distributed&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Um escalonador precisa do dask. Instale-o com &quot;pip install distributed&quot;.</translation>
    </message>
    <message>
        <source>A stratified random sample of {drawn} pixels was drawn from {strata} strata, and {answered} of them were labelled. Accuracy and changed area were estimated with area-weighted stratified estimators (Olofsson et al. 2014; Stehman 2014). The 95% intervals combine a Jeffreys posterior for each stratum (Brown et al. 2001).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Foi sorteada uma amostra aleatória estratificada de {drawn} pixels em {strata} estratos, e {answered} deles foram rotulados. A acurácia e a área de mudança foram estimadas com estimadores estratificados ponderados pela área (Olofsson et al. 2014; Stehman 2014). Os intervalos de 95% combinam uma distribuição a posteriori de Jeffreys por estrato (Brown et al. 2001).</translation>
    </message>
    <message>
        <source>A worker cannot see {folder}. Put the images and the output on a disk that all machines share.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Um processo de trabalho não vê {folder}. Coloque as imagens e a saída em um disco compartilhado por todos os computadores.</translation>
    </message>
    <message>
        <source>About {changed} ha changed, {share} of the area: with 95% confidence, {low} to {high} ha.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cerca de {changed} ha mudaram, {share} da área: de {low} a {high} ha, com 95% de confiança.</translation>
    </message>
    <message>
        <source>About {changed} pixels changed, {share} of the area: with 95% confidence, {low} to {high}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cerca de {changed} pixels mudaram, {share} da área: de {low} a {high}, com 95% de confiança.</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acurácia</translation>
    </message>
    <message>
        <source>Accuracy was measured on samples held out whole from training, which tends to overstate it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A acurácia foi medida em amostras reservadas por inteiro fora do treinamento, o que tende a superestimá-la.</translation>
    </message>
    <message>
        <source>Adaptive fusion (AFAF)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fusão adaptativa (AFAF)</translation>
    </message>
    <message>
        <source>Address of a dask cluster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Endereço de um cluster dask</translation>
    </message>
    <message>
        <source>After</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Depois</translation>
    </message>
    <message>
        <source>After: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Depois: {name}</translation>
    </message>
    <message>
        <source>Also write a network&apos;s attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Salvar também os mapas de atenção e de características de uma rede</translation>
    </message>
    <message>
        <source>Also write the change as polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Salvar também a mudança como polígonos</translation>
    </message>
    <message>
        <source>An unfinished run was resumed: {done} of {count} tiles were already mapped.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Uma execução inacabada foi retomada: {done} de {count} ladrilhos já estavam mapeados.</translation>
    </message>
    <message>
        <source>Answered suggestions, or a label raster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sugestões respondidas, ou um raster de rótulos</translation>
    </message>
    <message>
        <source>Apply a saved model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aplicar um modelo salvo</translation>
    </message>
    <message>
        <source>Area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Área</translation>
    </message>
    <message>
        <source>Area of interest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Área de interesse</translation>
    </message>
    <message>
        <source>Areas are true ground areas.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As áreas são as reais no terreno.</translation>
    </message>
    <message>
        <source>Assess a map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avaliar um mapa</translation>
    </message>
    <message>
        <source>Attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atenção e características</translation>
    </message>
    <message>
        <source>Attention between the dates (GlobalD)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atenção entre as datas (GlobalD)</translation>
    </message>
    <message>
        <source>Attention heads</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cabeças de atenção</translation>
    </message>
    <message>
        <source>Attention within each date (GlobalM)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atenção dentro de cada data (GlobalM)</translation>
    </message>
    <message>
        <source>Back</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Bands after, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas depois, como 1-6,8</translation>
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
        <translation>Antes e Depois são a mesma camada. Escolha duas datas.</translation>
    </message>
    <message>
        <source>Before: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Antes: {name}</translation>
    </message>
    <message>
        <source>Benchmark</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Teste comparativo</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não sei</translation>
    </message>
    <message>
        <source>Cannot write to &quot;{folder}&quot;. Check that the disk has room, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não é possível gravar em &quot;{folder}&quot;. Verifique se há espaço no disco, ou escolha outra pasta.</translation>
    </message>
    <message>
        <source>Change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mudança</translation>
    </message>
    <message>
        <source>Change between {before} and {after} was mapped with the model &quot;{model}&quot; of ChangeScope {version}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A mudança entre {before} e {after} foi mapeada com o modelo &quot;{model}&quot; do ChangeScope {version}.</translation>
    </message>
    <message>
        <source>Change map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa de mudança</translation>
    </message>
    <message>
        <source>Change polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígonos de mudança</translation>
    </message>
    <message>
        <source>Change report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Relatório de mudanças</translation>
    </message>
    <message>
        <source>Change vector analysis (CVA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Análise por vetor de mudança (CVA)</translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL&apos;s Python bindings. Use the Python of QGIS, or run &quot;conda install gdal&quot;, or &quot;apt-get install python3-gdal&quot; and make the venv with --system-site-packages.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O ChangeScope precisa da interface Python do GDAL. Use o Python do QGIS, ou execute &quot;conda install gdal&quot;, ou então &quot;apt-get install python3-gdal&quot; e crie o venv com --system-site-packages.</translation>
    </message>
    <message>
        <source>ChangeScope works, with warnings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O ChangeScope funciona, com avisos.</translation>
    </message>
    <message>
        <source>Changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mudança</translation>
    </message>
    <message>
        <source>Changed area (ha)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Área de mudança (ha)</translation>
    </message>
    <message>
        <source>Changed area by zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Área de mudança por zona</translation>
    </message>
    <message>
        <source>Changed, adjusted for errors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mudança, ajustada pelos erros</translation>
    </message>
    <message>
        <source>Channel and spatial attention (DCCSA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atenção espacial e de canal (DCCSA)</translation>
    </message>
    <message>
        <source>Check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pontos de verificação</translation>
    </message>
    <message>
        <source>Check points also give the changed area with its 95% interval.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pontos de verificação também dão a área de mudança com seu intervalo de 95%.</translation>
    </message>
    <message>
        <source>Check points or reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pontos de verificação ou referência</translation>
    </message>
    <message>
        <source>Check the installation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verificar a instalação</translation>
    </message>
    <message>
        <source>Checking</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Verificando</translation>
    </message>
    <message>
        <source>Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or run &quot;pip install {package}&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolha &quot;Instalar ou reparar&quot; em &quot;Instalação&quot;, no painel do ChangeScope, ou execute &quot;pip install {package}&quot;.</translation>
    </message>
    <message>
        <source>Choose a layer for each class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolha uma camada para cada classe.</translation>
    </message>
    <message>
        <source>Choose the before and after images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolha as imagens de antes e de depois.</translation>
    </message>
    <message>
        <source>Choose the field that holds the class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolha o campo que contém a classe.</translation>
    </message>
    <message>
        <source>Class field</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Campo de classe</translation>
    </message>
    <message>
        <source>Click Changed, and draw where the ground has changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Clique em Mudança e desenhe onde o terreno mudou.</translation>
    </message>
    <message>
        <source>Click Unchanged, and draw where the ground has not changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Clique em Sem mudança e desenhe onde o terreno não mudou.</translation>
    </message>
    <message>
        <source>Close other programs, or lower the memory budget.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Feche outros programas ou reduza o limite de memória.</translation>
    </message>
    <message>
        <source>Cloud mask after</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Máscara de nuvens depois</translation>
    </message>
    <message>
        <source>Cloud mask before</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Máscara de nuvens antes</translation>
    </message>
    <message>
        <source>Compare models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparar modelos</translation>
    </message>
    <message>
        <source>Comparing the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparando as datas</translation>
    </message>
    <message>
        <source>Comparison of models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparação de modelos</translation>
    </message>
    <message>
        <source>Computer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Computador</translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Matriz de confusão, em pixels</translation>
    </message>
    <message>
        <source>Confusion matrix, in shares of the area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Matriz de confusão, em proporções da área</translation>
    </message>
    <message>
        <source>Convolutions and a transformer, with change compared at three depths.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Convoluções e um transformer, com a mudança comparada em três profundidades.</translation>
    </message>
    <message>
        <source>Copy the log</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copiar o log</translation>
    </message>
    <message>
        <source>Correct a shift between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Corrigir o deslocamento</translation>
    </message>
    <message>
        <source>Counted on the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Contagem no mapa</translation>
    </message>
    <message>
        <source>Cross-gated feed-forward network (CGFN), in place of a plain one</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rede feed-forward com portas cruzadas (CGFN), em vez de uma simples</translation>
    </message>
    <message>
        <source>Delete sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Excluir amostra</translation>
    </message>
    <message>
        <source>Detect change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Detectar mudanças</translation>
    </message>
    <message>
        <source>Device</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>Draw check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sortear pontos de verificação</translation>
    </message>
    <message>
        <source>Draw inside the images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Desenhe dentro das imagens.</translation>
    </message>
    <message>
        <source>Draw sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Desenhar amostra</translation>
    </message>
    <message>
        <source>Draws a stratified random sample of a map, for an unbiased accuracy and changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sorteia uma amostra aleatória estratificada de um mapa, para estimar sem viés a acurácia e a área de mudança.</translation>
    </message>
    <message>
        <source>Each model gets a run folder of its own name inside the output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cada modelo recebe uma pasta de execução com seu nome dentro da pasta de saída.</translation>
    </message>
    <message>
        <source>Each sample is saved at once in {path}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cada amostra é salva imediatamente em {path}.</translation>
    </message>
    <message>
        <source>Encoder layers</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Camadas do codificador</translation>
    </message>
    <message>
        <source>End</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fim</translation>
    </message>
    <message>
        <source>Errors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Erros</translation>
    </message>
    <message>
        <source>Errors of the first repeat</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Erros da primeira repetição</translation>
    </message>
    <message>
        <source>Every model needs {packages}, which this QGIS lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todos os modelos precisam de {packages}, que este QGIS não tem.</translation>
    </message>
    <message>
        <source>Everything works.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tudo funciona.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falha</translation>
    </message>
    <message>
        <source>False alarm</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falso alarme</translation>
    </message>
    <message>
        <source>Field of the kinds of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Campo dos tipos de mudança</translation>
    </message>
    <message>
        <source>Field that names each zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Campo que nomeia cada zona</translation>
    </message>
    <message>
        <source>Finish a map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Finalizar um mapa</translation>
    </message>
    <message>
        <source>Finishing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Finalização</translation>
    </message>
    <message>
        <source>Finishing the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Finalizando o mapa</translation>
    </message>
    <message>
        <source>GDAL cannot find its coordinate systems. Remove the variables PROJ_LIB and PROJ_DATA.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O GDAL não encontra seus sistemas de coordenadas. Remova as variáveis PROJ_LIB e PROJ_DATA.</translation>
    </message>
    <message>
        <source>GDAL was built for another NumPy. Remove the NumPy that pip added, or install GDAL again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O GDAL foi compilado para outro NumPy. Remova o NumPy que o pip adicionou, ou reinstale o GDAL.</translation>
    </message>
    <message>
        <source>Give either a count of training pixels, or a share between 0 and 1, such as 0.03.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indique ou um número de pixels de treinamento, ou uma proporção entre 0 e 1, como 0.03.</translation>
    </message>
    <message>
        <source>Give either a run folder, or a change map that another tool made.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indique ou uma pasta de execução, ou um mapa de mudança feito por outra ferramenta.</translation>
    </message>
    <message>
        <source>Has the ground in the yellow frame changed? Each answer is saved at once. Zoom with + and -.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O terreno dentro da moldura amarela mudou? Cada resposta é salva imediatamente. Ajuste o zoom com + e -.</translation>
    </message>
    <message>
        <source>Hectares</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Hectares</translation>
    </message>
    <message>
        <source>Held-out samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amostras reservadas</translation>
    </message>
    <message>
        <source>High end of its 95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Limite superior do seu intervalo de 95%</translation>
    </message>
    <message>
        <source>Hit</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acerto</translation>
    </message>
    <message>
        <source>If it still fails, install Microsoft&apos;s latest Visual C++ Redistributable.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se ainda falhar, instale o Visual C++ Redistributable mais recente da Microsoft.</translation>
    </message>
    <message>
        <source>Images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagens</translation>
    </message>
    <message>
        <source>Install</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar</translation>
    </message>
    <message>
        <source>Install downloads {packages}, about {size} MB, into your QGIS profile.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar baixa {packages}, cerca de {size} MB, para seu perfil do QGIS.</translation>
    </message>
    <message>
        <source>Install from a folder of wheels…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar de uma pasta de wheels…</translation>
    </message>
    <message>
        <source>Install or repair</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar ou reparar</translation>
    </message>
    <message>
        <source>Install without PyTorch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar sem o PyTorch</translation>
    </message>
    <message>
        <source>Installing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalando</translation>
    </message>
    <message>
        <source>Installing failed. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A instalação falhou. O log explica o motivo.</translation>
    </message>
    <message>
        <source>Installing needs {size} MB of free space in {folder}. Free some space and install again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A instalação precisa de {size} MB livres em {folder}. Libere espaço e instale novamente.</translation>
    </message>
    <message>
        <source>It was trained on {changed} changed and {unchanged} unchanged samples ({pixels} pixels).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O modelo foi treinado com {changed} amostras de mudança e {unchanged} sem mudança ({pixels} pixels).</translation>
    </message>
    <message>
        <source>Job and versions</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tarefa e versões</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Kappa on held-out samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa nas amostras reservadas</translation>
    </message>
    <message>
        <source>Kind</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Kinds of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tipos de mudança</translation>
    </message>
    <message>
        <source>Likely misses</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Omissões prováveis</translation>
    </message>
    <message>
        <source>Local and global attention (GLAM), in place of plain attention</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atenção local e global (GLAM), em vez de atenção simples</translation>
    </message>
    <message>
        <source>Local and global attention in the patch around each pixel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atenção local e global no recorte ao redor de cada pixel.</translation>
    </message>
    <message>
        <source>Low end of its 95% interval</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Limite inferior do seu intervalo de 95%</translation>
    </message>
    <message>
        <source>Makes a run&apos;s map again with another threshold or mapping unit, or adds polygons and zones.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Refaz o mapa de uma execução com outro limiar ou outra área mínima mapeável, ou adiciona polígonos e zonas.</translation>
    </message>
    <message>
        <source>Making the simulated example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Criando o exemplo simulado</translation>
    </message>
    <message>
        <source>Map: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa: {file}</translation>
    </message>
    <message>
        <source>Mapped as changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapeado como mudança</translation>
    </message>
    <message>
        <source>Mapped as changed: {hectares} ha ({share})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapeado como mudança: {hectares} ha ({share})</translation>
    </message>
    <message>
        <source>Mapped as changed: {pixels} pixels ({share})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapeado como mudança: {pixels} pixels ({share})</translation>
    </message>
    <message>
        <source>Mapped as unchanged, the rest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Restante do mapeado sem mudança</translation>
    </message>
    <message>
        <source>Mapped: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa: {name}</translation>
    </message>
    <message>
        <source>Mapping attention and features</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapeando atenção e características</translation>
    </message>
    <message>
        <source>Mapping change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapeando a mudança</translation>
    </message>
    <message>
        <source>Maps another pair of images with the model of an earlier run, without training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapeia outro par de imagens com o modelo de uma execução anterior, sem treinar.</translation>
    </message>
    <message>
        <source>Meanwhile, choose the device cpu.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Enquanto isso, escolha o dispositivo cpu.</translation>
    </message>
    <message>
        <source>Measures a map against answered check points, or a reference raster or layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avalia um mapa com pontos de verificação respondidos, ou com um raster ou uma camada de referência.</translation>
    </message>
    <message>
        <source>Memory</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Memória</translation>
    </message>
    <message>
        <source>Memory budget, in MB</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Limite de memória, em MB</translation>
    </message>
    <message>
        <source>Mend what failed above, and check again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Corrija o que falhou acima e verifique novamente.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Minimum mapping unit, in hectares</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Área mínima mapeável, em hectares</translation>
    </message>
    <message>
        <source>Miss</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Omissão</translation>
    </message>
    <message>
        <source>Mixing of change across depths (STCFL)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mistura da mudança entre profundidades (STCFL)</translation>
    </message>
    <message>
        <source>Model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Model file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Arquivo do modelo</translation>
    </message>
    <message>
        <source>Model with the highest kappa</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelo com o maior kappa</translation>
    </message>
    <message>
        <source>Models</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>More bands than this are reduced to principal components</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acima deste número, as bandas são reduzidas a componentes principais</translation>
    </message>
    <message>
        <source>Multiscale convolution (MSC)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Convolução multiescala (MSC)</translation>
    </message>
    <message>
        <source>Needs PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Precisa do PyTorch.</translation>
    </message>
    <message>
        <source>Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não precisa de amostras.</translation>
    </message>
    <message>
        <source>No accuracy was measured for this map. Check points give the real accuracy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A acurácia deste mapa não foi medida. Os pontos de verificação dão a acurácia real.</translation>
    </message>
    <message>
        <source>No accuracy was measured. Draw at least two changed and two unchanged polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A acurácia não foi medida. Desenhe pelo menos dois polígonos de mudança e dois sem mudança.</translation>
    </message>
    <message>
        <source>No change stands out from the noise, so little is mapped. If there is some, draw samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nenhuma mudança se destaca do ruído, por isso pouco foi mapeado. Se houver mudanças, desenhe amostras.</translation>
    </message>
    <message>
        <source>No class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sem classe</translation>
    </message>
    <message>
        <source>No data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sem dados</translation>
    </message>
    <message>
        <source>No scheduler answers at {address}. Start one with &quot;dask scheduler&quot;, and check the address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nenhum escalonador responde em {address}. Inicie um com &quot;dask scheduler&quot; e verifique o endereço.</translation>
    </message>
    <message>
        <source>No zone of {file} lies on the map. Check the layer and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nenhuma zona de {file} fica sobre o mapa. Verifique a camada e seu SRC.</translation>
    </message>
    <message>
        <source>Note: {text}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nota: {text}</translation>
    </message>
    <message>
        <source>Nothing is trained. The map and the report in the run folder are replaced.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nada é treinado. O mapa e o relatório da pasta de execução são substituídos.</translation>
    </message>
    <message>
        <source>Number of points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Número de pontos</translation>
    </message>
    <message>
        <source>Number of points (empty for as many as the precision needs)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Número de pontos (vazio para quantos a precisão exigir)</translation>
    </message>
    <message>
        <source>OK</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>OK</translation>
    </message>
    <message>
        <source>One transformer over both dates&apos; patches. The simplest of the networks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Um único transformer para os recortes das duas datas. A mais simples das redes.</translation>
    </message>
    <message>
        <source>Only the deep networks need PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Só as redes profundas precisam do PyTorch.</translation>
    </message>
    <message>
        <source>Only the networks have attention and feature maps.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Só as redes têm mapas de atenção e de características.</translation>
    </message>
    <message>
        <source>Options of the model, as NAME=VALUE with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Opções do modelo, como NOME=VALOR separadas por vírgulas</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasta de saída</translation>
    </message>
    <message>
        <source>Overall accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acurácia global</translation>
    </message>
    <message>
        <source>PCA and k-means</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>PCA e k-médias</translation>
    </message>
    <message>
        <source>Passes over the training pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Passagens pelos pixels de treinamento</translation>
    </message>
    <message>
        <source>Patches of change smaller than {area} ha were removed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As manchas de mudança menores que {area} ha foram removidas.</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixels</translation>
    </message>
    <message>
        <source>Pixels with a probability of at least {threshold} were classed as changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pixels com probabilidade de pelo menos {threshold} foram classificados como mudança.</translation>
    </message>
    <message>
        <source>Point {number} of {total}, {open} to go</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ponto {number} de {total}, {open} sem resposta</translation>
    </message>
    <message>
        <source>Points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pontos</translation>
    </message>
    <message>
        <source>Possible misses</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Omissões possíveis</translation>
    </message>
    <message>
        <source>Precision: half the 95% interval, as a share of the changed area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Precisão: metade do intervalo de 95%, como proporção da área de mudança</translation>
    </message>
    <message>
        <source>Preset</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Predefinição</translation>
    </message>
    <message>
        <source>Probability of change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Probabilidade de mudança</translation>
    </message>
    <message>
        <source>Processor cores (empty for all)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Núcleos de processador (vazio para usar todos)</translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of change (recall)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acurácia do produtor, mudança (sensibilidade)</translation>
    </message>
    <message>
        <source>Producer&apos;s accuracy of no change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acurácia do produtor, sem mudança</translation>
    </message>
    <message>
        <source>PyTorch finds no &quot;{device}&quot; device, so the CPU does the work. &quot;changescope doctor&quot; says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O PyTorch não encontra nenhum dispositivo &quot;{device}&quot;, por isso é usada a CPU. &quot;changescope doctor&quot; explica o motivo.</translation>
    </message>
    <message>
        <source>PyTorch is installed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O PyTorch está instalado.</translation>
    </message>
    <message>
        <source>PyTorch was installed but does not start. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O PyTorch foi instalado, mas não inicia. O log explica o motivo.</translation>
    </message>
    <message>
        <source>Python could not be started from &quot;{path}&quot;: {cause}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não foi possível iniciar o Python a partir de &quot;{path}&quot;: {cause}.</translation>
    </message>
    <message>
        <source>QGIS has a new Python since the last install.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O QGIS tem um novo Python desde a última instalação.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>Reading the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lendo as imagens</translation>
    </message>
    <message>
        <source>Reference data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Dados de referência</translation>
    </message>
    <message>
        <source>Relabel sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mudar rótulo da amostra</translation>
    </message>
    <message>
        <source>Remove the packages that ChangeScope installed? Your maps and samples stay.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Remover os pacotes que o ChangeScope instalou? Seus mapas e amostras são mantidos.</translation>
    </message>
    <message>
        <source>Remove what was installed…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Remover o que foi instalado…</translation>
    </message>
    <message>
        <source>Removing</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Removendo</translation>
    </message>
    <message>
        <source>Report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>Report: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Relatório: {file}</translation>
    </message>
    <message>
        <source>Rounds of reweighting; 1 for none</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Iterações de reponderação; 1 para nenhuma</translation>
    </message>
    <message>
        <source>Run folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasta de execução</translation>
    </message>
    <message>
        <source>Run the network on every pixel, even where its neighbours agree</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Executar a rede em cada pixel, mesmo onde os vizinhos concordam</translation>
    </message>
    <message>
        <source>Runs several models on the same samples, and sets their maps and accuracies side by side.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Executa vários modelos com as mesmas amostras e põe lado a lado seus mapas e acurácias.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>Say which values mean changed and which unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indique quais valores significam mudança e quais sem mudança.</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Seed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Select samples of both classes, or use all samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Selecione amostras das duas classes, ou use todas as amostras.</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalação</translation>
    </message>
    <message>
        <source>Share</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Proporção</translation>
    </message>
    <message>
        <source>Side of a patch, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lado de um recorte, em pixels</translation>
    </message>
    <message>
        <source>Side of a window, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lado de uma janela, em pixels</translation>
    </message>
    <message>
        <source>Slow feature analysis (ISFA)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Análise de características lentas (ISFA)</translation>
    </message>
    <message>
        <source>Small neural networks on colour, texture and context. Takes seconds. Start here.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pequenas redes neurais sobre cor, textura e contexto. Leva segundos. Comece por aqui.</translation>
    </message>
    <message>
        <source>Something does not work. Follow the advice under each failure.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Algo não funciona. Siga a orientação abaixo de cada falha.</translation>
    </message>
    <message>
        <source>Spectral angle (SAM)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ângulo espectral (SAM)</translation>
    </message>
    <message>
        <source>Start</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Início</translation>
    </message>
    <message>
        <source>Stratum</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estrato</translation>
    </message>
    <message>
        <source>Suggest samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sugerir amostras</translation>
    </message>
    <message>
        <source>Suggested samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amostras sugeridas</translation>
    </message>
    <message>
        <source>System</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Tell the network where each pixel lies in its patch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indicar à rede a posição de cada pixel em seu recorte</translation>
    </message>
    <message>
        <source>Tell the network which date each pixel is from</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indicar à rede de que data é cada pixel</translation>
    </message>
    <message>
        <source>The GPU failed, so the CPU does the work: {reason}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A GPU falhou, por isso é usada a CPU: {reason}</translation>
    </message>
    <message>
        <source>The GPU ran out of memory, so the batches were made smaller.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A GPU ficou sem memória, por isso os lotes foram reduzidos.</translation>
    </message>
    <message>
        <source>The Python of QGIS has no pip. Install the system package &quot;python3-pip&quot; first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O Python do QGIS não tem pip. Instale primeiro o pacote do sistema &quot;python3-pip&quot;.</translation>
    </message>
    <message>
        <source>The Python of QGIS was not found in {folder}. Choose a Python in the ChangeScope panel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O Python do QGIS não foi encontrado em {folder}. Escolha um Python no painel do ChangeScope.</translation>
    </message>
    <message>
        <source>The brightness of each band was matched to the images that the model was trained on.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O brilho de cada banda foi ajustado ao das imagens com que o modelo foi treinado.</translation>
    </message>
    <message>
        <source>The calculation stopped unexpectedly (code {code}), perhaps for lack of memory. Earlier results are untouched. Close other programs and run again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O cálculo parou inesperadamente (código {code}), talvez por falta de memória. Os resultados anteriores continuam intactos. Feche outros programas e execute novamente.</translation>
    </message>
    <message>
        <source>The class field says &quot;changed&quot; or &quot;unchanged&quot;, or 1 or 0. For other values, list them under the advanced parameters. The classical methods need no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O campo de classe diz &quot;changed&quot; (mudança) ou &quot;unchanged&quot; (sem mudança), ou então 1 ou 0. Se usar outros valores, indique-os nos parâmetros avançados. Os métodos clássicos não precisam de amostras.</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Close other programs, or lower the memory budget, and run again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O computador ficou sem memória. Feche outros programas ou reduza o limite de memória, e execute novamente.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space and install again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O disco está cheio. Libere espaço e instale novamente.</translation>
    </message>
    <message>
        <source>The disk that holds {folder} is full. Free some space, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O disco que contém {folder} está cheio. Libere espaço ou escolha outra pasta.</translation>
    </message>
    <message>
        <source>The download failed. Check the connection and QGIS&apos;s proxy, or install from a folder of wheels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O download falhou. Verifique a conexão e o proxy do QGIS, ou instale de uma pasta de wheels.</translation>
    </message>
    <message>
        <source>The download&apos;s certificate is not trusted. Ask your administrator for the network&apos;s certificate and name its file in the variable PIP_CERT, or install from a folder of wheels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O certificado do download não é confiável. Peça ao administrador o certificado da rede e indique o arquivo dele na variável PIP_CERT, ou instale de uma pasta de wheels.</translation>
    </message>
    <message>
        <source>The edit could not be saved in &quot;{name}&quot;. Check that the disk has room and the file is not locked.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não foi possível salvar a edição em &quot;{name}&quot;. Verifique se há espaço no disco e se o arquivo não está bloqueado.</translation>
    </message>
    <message>
        <source>The file of &quot;{name}&quot; is missing. Repair or remove the layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falta o arquivo de &quot;{name}&quot;. Repare ou remova a camada.</translation>
    </message>
    <message>
        <source>The images have no CRS, so hectares are unknown. Set the minimum mapping unit to 0.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As imagens não têm SRC, por isso os hectares são desconhecidos. Defina a área mínima mapeável como 0.</translation>
    </message>
    <message>
        <source>The images have the size of {scene}, whose reference has {expected} changed and {stable} unchanged pixels. This one has {changed} and {unchanged}. Check which values mean changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As imagens têm o tamanho de {scene}, cuja referência tem {expected} pixels de mudança e {stable} sem mudança. Esta tem {changed} e {unchanged}. Verifique quais valores significam mudança.</translation>
    </message>
    <message>
        <source>The images need the bands that the model was trained on.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As imagens precisam ter as bandas com que o modelo foi treinado.</translation>
    </message>
    <message>
        <source>The last install was interrupted.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A última instalação foi interrompida.</translation>
    </message>
    <message>
        <source>The layer &quot;{name}&quot; cannot be opened. Check its path, or choose another.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não é possível abrir a camada &quot;{name}&quot;. Verifique seu caminho ou escolha outra.</translation>
    </message>
    <message>
        <source>The map finds {recall} of the real change, and {precision} of what it marks did change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa detecta {recall} da mudança real, e {precision} do que ele marca realmente mudou.</translation>
    </message>
    <message>
        <source>The map has no CRS, so areas are in pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa não tem SRC, por isso as áreas estão em pixels.</translation>
    </message>
    <message>
        <source>The map has not been checked independently. Answer check points for an area that can be defended.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa não foi verificado de forma independente. Responda a pontos de verificação para obter uma área defensável.</translation>
    </message>
    <message>
        <source>The map shows change in {changed} of {total} pixels, or {share}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa mostra mudança em {changed} de {total} pixels, ou {share}.</translation>
    </message>
    <message>
        <source>The map shows change on {changed} ha of {total} ha, or {share}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa mostra mudança em {changed} ha de {total} ha, ou {share}.</translation>
    </message>
    <message>
        <source>The map was compared with reference data at {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa foi comparado com dados de referência em {count} pixels.</translation>
    </message>
    <message>
        <source>The map was compared with {reference} at {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa foi comparado com {reference} em {count} pixels.</translation>
    </message>
    <message>
        <source>The minimum mapping unit {value} is not an area. Give 0 or more hectares.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A área mínima mapeável {value} não é uma área válida. Indique 0 ou mais hectares.</translation>
    </message>
    <message>
        <source>The model sam needs two bands or more, but these images have one. Choose &quot;cva&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O modelo sam precisa de duas ou mais bandas, mas estas imagens têm uma. Escolha &quot;cva&quot;.</translation>
    </message>
    <message>
        <source>The model {model} has no option &quot;{name}&quot;. &quot;changescope models&quot; lists its options.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O modelo {model} não tem a opção &quot;{name}&quot;. &quot;changescope models&quot; lista suas opções.</translation>
    </message>
    <message>
        <source>The model {model} learns from samples. Give some, or choose a model that needs none, such as &quot;irmad&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O modelo {model} aprende com amostras. Indique algumas, ou escolha um modelo que não precise delas, como &quot;irmad&quot;.</translation>
    </message>
    <message>
        <source>The model {model} needs PyTorch, which is not installed. Install it from the ChangeScope panel or with &quot;pip install torch&quot;, or choose the model &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O modelo {model} precisa do PyTorch, que não está instalado. Instale-o pelo painel do ChangeScope ou com &quot;pip install torch&quot;, ou escolha o modelo &quot;quick&quot;.</translation>
    </message>
    <message>
        <source>The model {model} needs the same bands on both dates, but these images&apos; bands differ ({before} before, {after} after). Choose matching bands, or the model &quot;irmad&quot; or &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O modelo {model} precisa das mesmas bandas nas duas datas, mas as destas imagens diferem ({before} antes, {after} depois). Escolha bandas correspondentes, ou o modelo &quot;irmad&quot; ou &quot;quick&quot;.</translation>
    </message>
    <message>
        <source>The option &quot;{text}&quot; has no value. Write it as NAME=VALUE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A opção &quot;{text}&quot; não tem valor. Escreva-a como NOME=VALOR.</translation>
    </message>
    <message>
        <source>The paper&apos;s overall accuracy and kappa cannot both be right for this scene.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A acurácia global e o kappa do artigo não podem estar ambos corretos para esta cena.</translation>
    </message>
    <message>
        <source>The papers use {scene} with {expected} bands. This run used {bands}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os artigos usam {scene} com {expected} bandas. Esta execução usou {bands}.</translation>
    </message>
    <message>
        <source>The probabilities, the model and the report go into a run folder beside the map: &quot;a_run&quot; for &quot;a.tif&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As probabilidades, o modelo e o relatório vão para uma pasta de execução ao lado do mapa: &quot;a_run&quot; para &quot;a.tif&quot;.</translation>
    </message>
    <message>
        <source>The protocol would train on {changed} of {all_changed} changed and {unchanged} of {all_unchanged} unchanged pixels. Choose a share or count that takes two or more of each, not all, and at most {most}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O protocolo treinaria com {changed} de {all_changed} pixels de mudança e {unchanged} de {all_unchanged} sem mudança. Escolha uma proporção ou um número que inclua dois ou mais de cada classe, não todos, e no máximo {most}.</translation>
    </message>
    <message>
        <source>The samples name only one kind of change, so kinds were not mapped.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As amostras nomeiam um único tipo de mudança, por isso os tipos não foram mapeados.</translation>
    </message>
    <message>
        <source>The scheduler at {address} has no worker. Start some with &quot;dask worker&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O escalonador em {address} não tem processos de trabalho. Inicie alguns com &quot;dask worker&quot;.</translation>
    </message>
    <message>
        <source>The seed cannot be {value}. Give a whole number from 0 up.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A semente não pode ser {value}. Indique um número inteiro a partir de 0.</translation>
    </message>
    <message>
        <source>The simulated example, with its samples and its true map:</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O exemplo simulado, com suas amostras e seu mapa verdadeiro:</translation>
    </message>
    <message>
        <source>The threshold {value} is not a probability. Give a number from 0 to 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O limiar {value} não é uma probabilidade. Indique um número de 0 a 1.</translation>
    </message>
    <message>
        <source>The {count} zones with most change. zones.csv has all.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As {count} zonas com mais mudança. Todas estão em zones.csv.</translation>
    </message>
    <message>
        <source>There is no model &quot;{name}&quot;. Choose one of: {choices}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não existe o modelo &quot;{name}&quot;. Escolha um destes: {choices}.</translation>
    </message>
    <message>
        <source>There is no model to compare. Choose two or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não há nenhum modelo para comparar. Escolha dois ou mais.</translation>
    </message>
    <message>
        <source>These figures hold only where the reference has a class. It is not a random sample of known design, so no interval is given.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estes números só valem onde a referência tem classe. Ela não é uma amostra aleatória com plano amostral conhecido, por isso não é dado nenhum intervalo.</translation>
    </message>
    <message>
        <source>These images lie far from those that the model was trained on, so the map may be wrong. Verify it with check points, or train on samples drawn on these images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas imagens diferem muito daquelas com que o modelo foi treinado, por isso o mapa pode estar errado. Confira-o com pontos de verificação, ou treine com amostras desenhadas sobre estas imagens.</translation>
    </message>
    <message>
        <source>This NumPy calculates wrongly here. Upgrade QGIS or NumPy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este NumPy erra os cálculos neste computador. Atualize o QGIS ou o NumPy.</translation>
    </message>
    <message>
        <source>This PyTorch cannot use NVIDIA&apos;s driver {version}. Update the driver.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este PyTorch não consegue usar o driver {version} da NVIDIA. Atualize o driver.</translation>
    </message>
    <message>
        <source>This PyTorch is for the CPU only. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the ChangeScope panel, or install a CUDA build of PyTorch.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este PyTorch é só para CPU. Escolha &quot;Instalar ou reparar&quot; em &quot;Instalação&quot;, no painel do ChangeScope, ou instale uma versão do PyTorch com CUDA.</translation>
    </message>
    <message>
        <source>This Python is for Intel Macs. A QGIS for Apple silicon trains the networks faster.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este Python é para Macs com Intel. Um QGIS para Apple silicon treina as redes mais rápido.</translation>
    </message>
    <message>
        <source>This estimate from {count} random check points corrects for the map&apos;s errors.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Esta estimativa, baseada em {count} pontos de verificação aleatórios, corrige os erros do mapa.</translation>
    </message>
    <message>
        <source>This project was saved by a newer ChangeScope. Update the plugin to use its settings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este projeto foi salvo por um ChangeScope mais recente. Atualize o complemento para usar suas configurações.</translation>
    </message>
    <message>
        <source>This project&apos;s ChangeScope settings are damaged. Choose the layers again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As configurações do ChangeScope neste projeto estão danificadas. Escolha as camadas novamente.</translation>
    </message>
    <message>
        <source>Threshold of probability (empty for the model&apos;s own)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Limiar de probabilidade (vazio para usar o do modelo)</translation>
    </message>
    <message>
        <source>To fit in memory, the network learns from {count} of the {total} labelled pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Para caber na memória, a rede aprende com {count} dos {total} pixels rotulados.</translation>
    </message>
    <message>
        <source>Total</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Total</translation>
    </message>
    <message>
        <source>Tracing polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Traçando polígonos</translation>
    </message>
    <message>
        <source>Training</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Treinando</translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the preset &quot;compact&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O treinamento ficou instável. Tente outra semente ou a predefinição &quot;compact&quot;.</translation>
    </message>
    <message>
        <source>Training loss</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Perda de treinamento</translation>
    </message>
    <message>
        <source>Training pixels were left out of the sample, and count in the area as labelled.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pixels de treinamento ficaram fora da amostra, e contam na área conforme seu rótulo.</translation>
    </message>
    <message>
        <source>Training pixels were left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pixels de treinamento foram desconsiderados.</translation>
    </message>
    <message>
        <source>Training steps, in place of epochs</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Passos de treinamento, em vez de épocas</translation>
    </message>
    <message>
        <source>Trains a model on samples, and maps the change between two images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Treina um modelo com amostras e mapeia a mudança entre duas imagens.</translation>
    </message>
    <message>
        <source>Trial of a network</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Teste de uma rede</translation>
    </message>
    <message>
        <source>Trial of the default model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Teste do modelo padrão</translation>
    </message>
    <message>
        <source>True: {name}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Real: {name}</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sem resposta</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sem mudança</translation>
    </message>
    <message>
        <source>Use the Python of QGIS</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Usar o Python do QGIS</translation>
    </message>
    <message>
        <source>Use this Python…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Usar este Python…</translation>
    </message>
    <message>
        <source>User&apos;s accuracy of change (precision)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acurácia do usuário, mudança (precisão)</translation>
    </message>
    <message>
        <source>User&apos;s accuracy of no change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acurácia do usuário, sem mudança</translation>
    </message>
    <message>
        <source>Value</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Values that mean changed, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores que significam mudança, separados por vírgulas</translation>
    </message>
    <message>
        <source>Values that mean unchanged, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores que significam sem mudança, separados por vírgulas</translation>
    </message>
    <message>
        <source>Versions</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Versões</translation>
    </message>
    <message>
        <source>Wait for the running task, or cancel it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aguarde o fim da tarefa em curso, ou cancele-a.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aviso: {text}</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Whether each of the two stages attends along rows or columns</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se cada uma das duas etapas aplica a atenção por linhas ou por colunas</translation>
    </message>
    <message>
        <source>Whole map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa inteiro</translation>
    </message>
    <message>
        <source>Write &quot;changed&quot; or &quot;unchanged&quot; in their class field, and add them to the next detection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escreva &quot;changed&quot; (mudança) ou &quot;unchanged&quot; (sem mudança) no campo de classe dos pontos e adicione-os à próxima detecção.</translation>
    </message>
    <message>
        <source>Write &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot; in their class field, and then assess the map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escreva &quot;changed&quot; (mudança), &quot;unchanged&quot; (sem mudança) ou &quot;cannot tell&quot; (não sei) no campo de classe dos pontos, e depois avalie o mapa.</translation>
    </message>
    <message>
        <source>Writes the points of a run that are most worth labelling next, best first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Salva os pontos de uma execução que mais vale a pena rotular a seguir, começando pelos melhores.</translation>
    </message>
    <message>
        <source>Writing the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Salvando o mapa</translation>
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
        <translation>Zonas, para uma tabela de áreas</translation>
    </message>
    <message>
        <source>a cloud mask, or a Fmask, QA_PIXEL or SCL band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>uma máscara de nuvens, ou uma banda Fmask, QA_PIXEL ou SCL</translation>
    </message>
    <message>
        <source>a file in which every sample is changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>um arquivo em que todas as amostras são de mudança</translation>
    </message>
    <message>
        <source>a file in which every sample is unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>um arquivo em que todas as amostras são sem mudança</translation>
    </message>
    <message>
        <source>also write a network&apos;s attention and feature maps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>salvar também os mapas de atenção e de características de uma rede</translation>
    </message>
    <message>
        <source>also write the change as polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>salvar também a mudança como polígonos</translation>
    </message>
    <message>
        <source>check the installation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>verificar a instalação</translation>
    </message>
    <message>
        <source>cpu, although there is an {card}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>cpu, embora haja uma {card}</translation>
    </message>
    <message>
        <source>do not correct a shift between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>não corrigir o deslocamento entre as datas</translation>
    </message>
    <message>
        <source>draw a stratified random sample of a map, to verify</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>sortear uma amostra aleatória estratificada de um mapa, para verificá-lo</translation>
    </message>
    <message>
        <source>how many cores to use (default: all)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>quantos núcleos usar (padrão: todos)</translation>
    </message>
    <message>
        <source>kappa {kappa} on the simulated example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>kappa de {kappa} no exemplo simulado</translation>
    </message>
    <message>
        <source>list the models and their options</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>listar os modelos e suas opções</translation>
    </message>
    <message>
        <source>make a run&apos;s map again with another threshold, or add polygons and zones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>refazer o mapa de uma execução com outro limiar, ou adicionar polígonos e zonas</translation>
    </message>
    <message>
        <source>map another pair with a saved model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>mapear outro par com um modelo salvo</translation>
    </message>
    <message>
        <source>map the tiles on a dask cluster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>mapear os ladrilhos em um cluster dask</translation>
    </message>
    <message>
        <source>measure a map&apos;s accuracy and changed area against check points or a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>medir a acurácia e a área de mudança de um mapa com pontos de verificação ou uma referência</translation>
    </message>
    <message>
        <source>not installed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>não instalado</translation>
    </message>
    <message>
        <source>polygons outside which nothing is mapped</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polígonos fora dos quais nada é mapeado</translation>
    </message>
    <message>
        <source>polygons, for a table of changed area in each</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polígonos, para uma tabela da área de mudança em cada um</translation>
    </message>
    <message>
        <source>polygons, lines, points or a label raster; may be given more than once</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polígonos, linhas, pontos ou um raster de rótulos; pode ser indicado várias vezes</translation>
    </message>
    <message>
        <source>run a paper&apos;s protocol on a pair with a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>executar o protocolo de um artigo em um par com referência</translation>
    </message>
    <message>
        <source>run several models on the same samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>executar vários modelos com as mesmas amostras</translation>
    </message>
    <message>
        <source>the bands to use, as in 1-6,8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>as bandas a usar, como 1-6,8</translation>
    </message>
    <message>
        <source>the earlier image; the map gets its grid</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a imagem anterior; o mapa adota a grade dela</translation>
    </message>
    <message>
        <source>the field that holds the class (default: class)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o campo que contém a classe (padrão: class)</translation>
    </message>
    <message>
        <source>the field that names each zone</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o campo que nomeia cada zona</translation>
    </message>
    <message>
        <source>the field that names kinds of change (default: kind)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o campo que nomeia os tipos de mudança (padrão: kind)</translation>
    </message>
    <message>
        <source>the folder to write into</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a pasta de saída</translation>
    </message>
    <message>
        <source>the later image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a imagem posterior</translation>
    </message>
    <message>
        <source>the layer, in a file that has several</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a camada, se o arquivo tiver várias</translation>
    </message>
    <message>
        <source>the loss went from {first} to {last}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a perda passou de {first} para {last}</translation>
    </message>
    <message>
        <source>the model.changescope of an earlier run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o model.changescope de uma execução anterior</translation>
    </message>
    <message>
        <source>the same seed gives the same result</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a mesma semente dá o mesmo resultado</translation>
    </message>
    <message>
        <source>train a model on samples, and map the change between two images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>treinar um modelo com amostras e mapear a mudança entre duas imagens</translation>
    </message>
    <message>
        <source>values that mean changed, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>valores que significam mudança, separados por vírgulas</translation>
    </message>
    <message>
        <source>values that mean unchanged, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>valores que significam sem mudança, separados por vírgulas</translation>
    </message>
    <message>
        <source>where the networks run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>onde as redes são executadas</translation>
    </message>
    <message>
        <source>write the points that are most worth labelling next</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>salvar os pontos que mais vale a pena rotular a seguir</translation>
    </message>
    <message>
        <source>{before} and {after} have too few clear pixels in common. Check the images, masks and area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} e {after} têm pouquíssimos pixels limpos em comum. Verifique as imagens, as máscaras e a área.</translation>
    </message>
    <message>
        <source>{file} cannot be replaced. Close it in QGIS and other programs, or choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não pode ser substituído. Feche-o no QGIS e em outros programas, ou escolha outra pasta.</translation>
    </message>
    <message>
        <source>{file} cannot be written in this format. End its name with {suffix}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não pode ser salvo neste formato. Termine o nome com {suffix}.</translation>
    </message>
    <message>
        <source>{file} does not exist. Check the path.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não existe. Verifique o caminho.</translation>
    </message>
    <message>
        <source>{file} has no field &quot;{field}&quot;. Choose one of: {fields}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem o campo &quot;{field}&quot;. Escolha um destes: {fields}.</translation>
    </message>
    <message>
        <source>{file} has no polygons. Choose a polygon layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem polígonos. Escolha uma camada de polígonos.</translation>
    </message>
    <message>
        <source>{file} has {count} changed samples but no unchanged one on the images. Draw at least two unchanged polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem {count} amostras de mudança, mas nenhuma sem mudança sobre as imagens. Desenhe pelo menos dois polígonos sem mudança.</translation>
    </message>
    <message>
        <source>{file} has {count} unchanged samples but no changed one on the images. Draw at least two changed polygons.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem {count} amostras sem mudança, mas nenhuma de mudança sobre as imagens. Desenhe pelo menos dois polígonos de mudança.</translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} é uma entrada e seria sobrescrito. Escolha outro nome.</translation>
    </message>
    <message>
        <source>{file} is an input and would be overwritten. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} é uma entrada e seria sobrescrito. Escolha outra pasta de saída.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a ChangeScope model. Choose the model.changescope of a finished run.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está danificado ou não é um modelo do ChangeScope. Escolha o model.changescope de uma execução concluída.</translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the detection again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não existe ou está danificado. Execute a detecção novamente.</translation>
    </message>
    <message>
        <source>{file} is not part of the example and would be overwritten. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não faz parte do exemplo e seria sobrescrito. Escolha outra pasta de saída.</translation>
    </message>
    <message>
        <source>{file} names {count} kinds of change, and the limit is {limit}. Merge some, or clear the field.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} nomeia {count} tipos de mudança, e o limite é {limit}. Junte alguns ou limpe o campo.</translation>
    </message>
    <message>
        <source>{file} unpacks to more than {limit} MB, which no ChangeScope model does. Choose another.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} ocupa mais de {limit} MB ao ser descompactado, mais do que qualquer modelo do ChangeScope. Escolha outro.</translation>
    </message>
    <message>
        <source>{file}: these features lie under cloud or on no data, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estas feições estão sob nuvens ou onde não há dados, e foram desconsideradas: {ids}.</translation>
    </message>
    <message>
        <source>{folder} is a file, not a folder. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} é um arquivo, não uma pasta. Escolha outra pasta de saída.</translation>
    </message>
    <message>
        <source>{folder} is read-only or cannot be made. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} é somente leitura ou não pode ser criada. Escolha outra pasta de saída.</translation>
    </message>
    <message>
        <source>{model} was left out. {reason}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} foi desconsiderado. {reason}</translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Choose one of: {choices}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} não pode ser &quot;{value}&quot;. Escolha entre: {choices}.</translation>
    </message>
    <message>
        <source>{name} cannot be &quot;{value}&quot;. Give a whole number from 1 up.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} não pode ser &quot;{value}&quot;. Indique um número inteiro a partir de 1.</translation>
    </message>
    <message>
        <source>{problem}. See &quot;{command} --help&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{problem}. Consulte &quot;{command} --help&quot;.</translation>
    </message>
    <message>
        <source>{size} GB, {cores} processor cores</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{size} GB, {cores} núcleos de processador</translation>
    </message>
    <message>
        <source>{time} left</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>faltam {time}</translation>
    </message>
    <message>
        <source>{value} is given as both changed and unchanged for {source}. Keep it in one class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{value} foi indicado tanto como mudança quanto como sem mudança para {source}. Mantenha-o em uma só classe.</translation>
    </message>
    <message>
        <source>A raster or vector layer of what really changed, or answered check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Uma camada raster ou vetorial do que realmente mudou, ou pontos de verificação respondidos.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Responder</translation>
    </message>
    <message>
        <source>Answer random points to get the real accuracy, and the area with its interval.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Responda a pontos aleatórios para obter a acurácia real e a área com seu intervalo.</translation>
    </message>
    <message>
        <source>Apply model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aplicar modelo</translation>
    </message>
    <message>
        <source>Apply to other images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aplicar a outras imagens</translation>
    </message>
    <message>
        <source>Ask for {fewest} to {most} check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Peça de {fewest} a {most} pontos de verificação.</translation>
    </message>
    <message>
        <source>Assess</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Avaliar</translation>
    </message>
    <message>
        <source>Band {number} of {file} is empty, but the model needs it. Train a model without that band.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A banda {number} de {file} está vazia, mas o modelo precisa dela. Treine um modelo sem essa banda.</translation>
    </message>
    <message>
        <source>Bands left out of {file}: {bands} ({reason}).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas desconsideradas de {file}: {bands} ({reason}).</translation>
    </message>
    <message>
        <source>Change is so rare here that {count} points will probably not reach ±{precision} of its area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A mudança é tão rara aqui que {count} pontos provavelmente não atingirão uma margem de ±{precision} da sua área.</translation>
    </message>
    <message>
        <source>Check points answered &quot;cannot tell&quot; were left out: {count}. The changed share would be {least} if none of them changed, and {most} if all did.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pontos de verificação desconsiderados pela resposta &quot;Não sei&quot; (&quot;cannot tell&quot;): {count}. A proporção de mudança seria {least} se nenhum tivesse mudado, e {most} se todos tivessem mudado.</translation>
    </message>
    <message>
        <source>Check points on training pixels were left out of the accuracy: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pontos de verificação desconsiderados na acurácia por estarem em pixels de treinamento: {count}.</translation>
    </message>
    <message>
        <source>Choose a map and a reference.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolha um mapa e uma referência.</translation>
    </message>
    <message>
        <source>Choose a model file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolha um arquivo de modelo.</translation>
    </message>
    <message>
        <source>Cloud and shadow are left out, by the {coding} codes in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nuvens e sombras são desconsideradas, segundo os códigos {coding} de {file}.</translation>
    </message>
    <message>
        <source>Compare with a reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparar com uma referência</translation>
    </message>
    <message>
        <source>Draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sortear</translation>
    </message>
    <message>
        <source>Draw check points first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Primeiro sorteie pontos de verificação.</translation>
    </message>
    <message>
        <source>Drawing check points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sorteando pontos de verificação</translation>
    </message>
    <message>
        <source>Enough for a margin</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Conforme a margem</translation>
    </message>
    <message>
        <source>Expect a margin of roughly ±{margin} of the changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Conte com uma margem de cerca de ±{margin} da área de mudança.</translation>
    </message>
    <message>
        <source>Fill the field &quot;class&quot; with &quot;changed&quot;, &quot;unchanged&quot; or &quot;cannot tell&quot;, then run &quot;changescope assess&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Preencha o campo &quot;class&quot; com &quot;changed&quot; (mudança), &quot;unchanged&quot; (sem mudança) ou &quot;cannot tell&quot; (não sei) e execute &quot;changescope assess&quot;.</translation>
    </message>
    <message>
        <source>Finish the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Finalizar o mapa</translation>
    </message>
    <message>
        <source>Give the precision as a share of the changed area, such as 0.2 for ±20%.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Indique a precisão como proporção da área de mudança, como 0.2 para ±20%.</translation>
    </message>
    <message>
        <source>Half the 95% interval, as a share of the changed area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Metade do intervalo de 95%, como proporção da área de mudança.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has more cells than the header. Put values with commas in quotes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A linha {line} de {file} tem mais células que o cabeçalho. Coloque entre aspas os valores com vírgulas.</translation>
    </message>
    <message>
        <source>Line {line} of {file} has “{value}” for its place. Write coordinates as plain numbers.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A linha {line} de {file} tem “{value}” como localização. Escreva as coordenadas como números simples.</translation>
    </message>
    <message>
        <source>Lower finds more change. Higher gives fewer false alarms.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mais baixo detecta mais mudança. Mais alto dá menos falsos alarmes.</translation>
    </message>
    <message>
        <source>Map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Maps {before} and {after} without training. Choose other images in step 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapeia {before} e {after} sem treinar. Escolha outras imagens no passo 1.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Margem</translation>
    </message>
    <message>
        <source>Measuring the accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Medindo a acurácia</translation>
    </message>
    <message>
        <source>Model&apos;s threshold</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Limiar do modelo</translation>
    </message>
    <message>
        <source>Needed only where the classes are not 1 and 0, or plain words. Put commas between values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Só é necessário se as classes não forem 1 e 0 nem palavras claras. Separe os valores com vírgulas.</translation>
    </message>
    <message>
        <source>No separate blocks {gap} pixels apart have both classes. Try a smaller gap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não há blocos separados por {gap} pixels que tenham as duas classes. Tente uma separação menor.</translation>
    </message>
    <message>
        <source>Not saved yet. Areas and check points still use the saved map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ainda não salvo. As áreas e os pontos de verificação continuam usando o mapa salvo.</translation>
    </message>
    <message>
        <source>Not scored</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não avaliado</translation>
    </message>
    <message>
        <source>Only {count} of the {total} check points in {file} say &quot;changed&quot; or &quot;unchanged&quot;. Answer more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Apenas {count} dos {total} pontos de verificação de {file} dizem &quot;changed&quot; ou &quot;unchanged&quot;. Responda a mais pontos.</translation>
    </message>
    <message>
        <source>Only {percent}% of the pixels are clear on both dates. Check that the masks mark cloud, not ground.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Apenas {percent}% dos pixels estão limpos nas duas datas. Verifique se as máscaras marcam as nuvens, e não o terreno.</translation>
    </message>
    <message>
        <source>Open report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir relatório</translation>
    </message>
    <message>
        <source>Points that were added to {file} by hand are not random, and were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pontos adicionados à mão a {file} não são aleatórios e foram desconsiderados: {count}.</translation>
    </message>
    <message>
        <source>Polygons, such as districts, for a table of the changed area in each.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígonos, como distritos, para uma tabela da área de mudança em cada um.</translation>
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
        <translation>Pixels aleatórios</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lendo o mapa</translation>
    </message>
    <message>
        <source>Reference</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Referência</translation>
    </message>
    <message>
        <source>Reference pixels where the map has no data were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixels de referência desconsiderados por estarem onde o mapa não tem dados: {count}.</translation>
    </message>
    <message>
        <source>Save map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Salvar mapa</translation>
    </message>
    <message>
        <source>Separate blocks</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Blocos separados</translation>
    </message>
    <message>
        <source>Set it to 0 to choose a margin instead.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Defina como 0 para escolher uma margem em vez disso.</translation>
    </message>
    <message>
        <source>Smallest patch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Menor mancha</translation>
    </message>
    <message>
        <source>The bands of {before} and {after} do not correspond, so each date keeps its own.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As bandas de {before} e {after} não se correspondem, por isso cada data mantém as suas.</translation>
    </message>
    <message>
        <source>The file model.changescope in the folder of a run.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O arquivo model.changescope na pasta de uma execução.</translation>
    </message>
    <message>
        <source>The layer {layer} of {file} is used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>É usada a camada {layer} de {file}.</translation>
    </message>
    <message>
        <source>The map covers only the overlap of {before} and {after}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa cobre apenas a sobreposição de {before} e {after}.</translation>
    </message>
    <message>
        <source>The map has changed, so its assessment was removed. Assess it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa mudou, por isso sua avaliação foi removida. Avalie-o novamente.</translation>
    </message>
    <message>
        <source>The map has room for only {count} check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>No mapa só cabem {count} pontos de verificação.</translation>
    </message>
    <message>
        <source>The map was trained on the check points of {file}, so they cannot test it. Draw new ones.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa foi treinado com os pontos de verificação de {file}, por isso eles não servem para avaliá-lo. Sorteie novos pontos.</translation>
    </message>
    <message>
        <source>The minimum mapping unit. Smaller patches of change are removed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A área mínima mapeável. As manchas de mudança menores são removidas.</translation>
    </message>
    <message>
        <source>The model file&apos;s list of bands is damaged. Train the model again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A lista de bandas do arquivo do modelo está danificada. Treine o modelo novamente.</translation>
    </message>
    <message>
        <source>The model looks {reach} pixels around, so it still sees across the gap of {gap}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O modelo alcança {reach} pixels ao redor, por isso ainda vê além da separação de {gap}.</translation>
    </message>
    <message>
        <source>The paper prints no figure for this version of the scene and this amount of training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O artigo não traz nenhum número para esta versão da cena e esta quantidade de treinamento.</translation>
    </message>
    <message>
        <source>The samples are very large. An even choice of {count} of their pixels is used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As amostras são muito grandes. É usada uma seleção uniforme de {count} dos seus pixels.</translation>
    </message>
    <message>
        <source>The sampling design in {file} was edited or mixed with another. Use a copy in which only the class differs.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O plano amostral de {file} foi editado ou misturado com outro. Use uma cópia em que só a classe seja diferente.</translation>
    </message>
    <message>
        <source>The seed must be 0 or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A semente deve ser 0 ou maior.</translation>
    </message>
    <message>
        <source>The separate blocks held fewer training pixels than the protocol asks for.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os blocos separados tinham menos pixels de treinamento do que o protocolo pede.</translation>
    </message>
    <message>
        <source>There is no data here. Click where both images are clear.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não há dados aqui. Clique onde as duas imagens estejam limpas.</translation>
    </message>
    <message>
        <source>These check points were moved, so their answers were left out: {points}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estes pontos de verificação foram movidos, por isso suas respostas foram desconsideradas: {points}.</translation>
    </message>
    <message>
        <source>This map was made from {before} and {after}. Choose those images to answer its check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este mapa foi feito com {before} e {after}. Escolha essas imagens para responder aos seus pontos de verificação.</translation>
    </message>
    <message>
        <source>This run&apos;s map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapa desta execução</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Limiar</translation>
    </message>
    <message>
        <source>Threshold preview (not saved)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Prévia do limiar (não salva)</translation>
    </message>
    <message>
        <source>Threshold: {value}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Limiar: {value}</translation>
    </message>
    <message>
        <source>Unanswered check points: {count}. The figures hold only if the others were answered in order.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pontos de verificação sem resposta: {count}. Os números só valem se os outros tiverem sido respondidos em ordem.</translation>
    </message>
    <message>
        <source>Values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Values of the map that mean changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores do mapa que significam mudança</translation>
    </message>
    <message>
        <source>Values of the map that mean unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores do mapa que significam sem mudança</translation>
    </message>
    <message>
        <source>Zone name</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nome da zona</translation>
    </message>
    <message>
        <source>Zones: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Zonas: {file}</translation>
    </message>
    <message>
        <source>a .gpkg, .geojson or .shp file to write</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o arquivo .gpkg, .geojson ou .shp de saída</translation>
    </message>
    <message>
        <source>a mask of unchanged pixels, if REFERENCE marks only change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>uma máscara de pixels sem mudança, se REFERENCE marcar apenas a mudança</translation>
    </message>
    <message>
        <source>answered check points, or a raster or vector layer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>pontos de verificação respondidos, ou uma camada raster ou vetorial</translation>
    </message>
    <message>
        <source>constant</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>constantes</translation>
    </message>
    <message>
        <source>default: the model&apos;s own, or cdformer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>padrão: o do próprio modelo, ou cdformer</translation>
    </message>
    <message>
        <source>empty</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>vazias</translation>
    </message>
    <message>
        <source>how many points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>quantos pontos</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>não escolhidas</translation>
    </message>
    <message>
        <source>not usable on the other date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>inutilizáveis na outra data</translation>
    </message>
    <message>
        <source>on the bad-band list</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>na lista de bandas defeituosas</translation>
    </message>
    <message>
        <source>pure noise</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>apenas ruído</translation>
    </message>
    <message>
        <source>quality or transparency band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>banda de qualidade ou de transparência</translation>
    </message>
    <message>
        <source>the folder of a finished run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a pasta de uma execução concluída</translation>
    </message>
    <message>
        <source>the folder of a finished run, or any change raster</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a pasta de uma execução concluída, ou qualquer raster de mudança</translation>
    </message>
    <message>
        <source>the raster&apos;s values that mean changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>os valores do raster que significam mudança</translation>
    </message>
    <message>
        <source>the raster&apos;s values that mean unchanged</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>os valores do raster que significam sem mudança</translation>
    </message>
    <message>
        <source>the true map: a raster, polygons or a .mat file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o mapa verdadeiro: um raster, polígonos ou um arquivo .mat</translation>
    </message>
    <message>
        <source>train on this many pixels of each class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>treinar com este número de pixels de cada classe</translation>
    </message>
    <message>
        <source>train on this share of each class, such as 0.03</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>treinar com esta proporção de cada classe, como 0.03</translation>
    </message>
    <message>
        <source>{after} was warped onto the grid of {before}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A imagem {after} foi reamostrada para a grade de {before}.</translation>
    </message>
    <message>
        <source>{answered} of {total} points are answered.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pontos respondidos: {answered} de {total}.</translation>
    </message>
    <message>
        <source>{before} and {after} are the same image. Choose images of two dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} e {after} são a mesma imagem. Escolha imagens de duas datas.</translation>
    </message>
    <message>
        <source>{before} and {after} do not overlap. Check that they show the same place, and their CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} e {after} não se sobrepõem. Verifique se mostram o mesmo lugar, e confira seus SRC.</translation>
    </message>
    <message>
        <source>{before} and {after} have no pixel with data on both dates. Check their masks, no data and area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} e {after} não têm nenhum pixel com dados nas duas datas. Verifique as máscaras, os valores sem dados e a área.</translation>
    </message>
    <message>
        <source>{count} bands were matched by wavelength.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} bandas foram emparelhadas pelo comprimento de onda.</translation>
    </message>
    <message>
        <source>{count} check points: {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} pontos de verificação: {file}</translation>
    </message>
    <message>
        <source>{file} cannot have the class “{value}”. Give changed or unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não pode ter a classe “{value}”. Indique changed ou unchanged.</translation>
    </message>
    <message>
        <source>{file} covers no part of the images. Check its place and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não cobre nenhuma parte das imagens. Verifique sua localização e seu SRC.</translation>
    </message>
    <message>
        <source>{file} covers only pixels that the map was trained on. Use other data, or check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} cobre apenas pixels com os quais o mapa foi treinado. Use outros dados ou pontos de verificação.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {bands} bands or {pixels} pixels. Use a part of it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} excede o limite de {bands} bandas ou {pixels} pixels. Use apenas uma parte.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {count} features. Use a selection of them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} excede o limite de {count} feições. Use uma seleção delas.</translation>
    </message>
    <message>
        <source>{file} exceeds the limit of {count} values in a MATLAB array. Save it as GeoTIFF or ENVI.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} excede o limite de {count} valores em uma matriz do MATLAB. Salve-o como GeoTIFF ou ENVI.</translation>
    </message>
    <message>
        <source>{file} has bands 1 to {count}, so “{bands}” cannot be used. Give numbers such as 1-3,5.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem as bandas 1 a {count}, por isso não é possível usar “{bands}”. Indique números como 1-3,5.</translation>
    </message>
    <message>
        <source>{file} has no CRS. It is taken to be {crs}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem SRC. Presume-se que seja {crs}.</translation>
    </message>
    <message>
        <source>{file} has no columns of coordinates. Name them x and y, or longitude and latitude, or WKT.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem colunas de coordenadas. Dê a elas os nomes x e y, ou longitude e latitude, ou WKT.</translation>
    </message>
    <message>
        <source>{file} has no data. Choose another map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem dados. Escolha outro mapa.</translation>
    </message>
    <message>
        <source>{file} has no field “{field}”. Choose one of its fields: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem o campo “{field}”. Escolha um dos seus campos: {names}.</translation>
    </message>
    <message>
        <source>{file} has no georeferencing. The images are of one size, and are taken as aligned.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem georreferenciamento. As imagens são do mesmo tamanho e são consideradas alinhadas.</translation>
    </message>
    <message>
        <source>{file} has no layer with geometry. Choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem nenhuma camada com geometria. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>{file} has no layer {layer}. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem a camada {layer}. Escolha uma destas: {names}.</translation>
    </message>
    <message>
        <source>{file} has no usable band where the images overlap: all are empty or constant. Check the file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem nenhuma banda utilizável onde as imagens se sobrepõem: todas estão vazias ou são constantes. Verifique o arquivo.</translation>
    </message>
    <message>
        <source>{file} has no variable {name}. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem a variável {name}. Escolha uma destas: {names}.</translation>
    </message>
    <message>
        <source>{file} has only one class, so most figures mean little.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem apenas uma classe, por isso a maioria dos números diz pouco.</translation>
    </message>
    <message>
        <source>{file} has several layers ({names}). Choose one, as in “{example}”.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem várias camadas ({names}). Escolha uma, como em “{example}”.</translation>
    </message>
    <message>
        <source>{file} has strata but no sampling design, so its points are not weighted by area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem estratos, mas não tem plano amostral, por isso seus pontos não são ponderados pela área.</translation>
    </message>
    <message>
        <source>{file} has the values {values}, so it is no mask of one class. Say which mean changed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem os valores {values}, por isso não é uma máscara de uma só classe. Indique quais significam mudança.</translation>
    </message>
    <message>
        <source>{file} has too few pixels outside the training samples to draw check points. Map a larger area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem pixels suficientes fora das amostras de treinamento para sortear pontos de verificação. Mapeie uma área maior.</translation>
    </message>
    <message>
        <source>{file} has {count} bands that do not match the {needed} that the model was trained on. Use images of the same sensor, or choose the bands.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem {count} bandas que não correspondem às {needed} com que o modelo foi treinado. Use imagens do mesmo sensor ou escolha as bandas.</translation>
    </message>
    <message>
        <source>{file} holds answers or other data, and is never overwritten. Choose another file name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} contém respostas ou outros dados, e nunca é sobrescrito. Escolha outro nome de arquivo.</translation>
    </message>
    <message>
        <source>{file} holds no image. Choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não contém nenhuma imagem. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>{file} holds several rasters ({names}). Choose one, as in {example}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} contém vários rasters ({names}). Escolha um, como em {example}.</translation>
    </message>
    <message>
        <source>{file} is a header with no data file beside it. Choose the data file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} é um cabeçalho sem arquivo de dados ao lado. Escolha o arquivo de dados.</translation>
    </message>
    <message>
        <source>{file} is not a MATLAB file that can be read, or is damaged. Save it again from MATLAB.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não é um arquivo do MATLAB legível ou está danificado. Salve-o novamente no MATLAB.</translation>
    </message>
    <message>
        <source>{file} is not a map of classes. Choose a raster with one band and a few values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não é um mapa de classes. Escolha um raster com uma banda e poucos valores.</translation>
    </message>
    <message>
        <source>{file} is not a raster that can be read, or is damaged. Check that it opens in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não é um raster legível ou está danificado. Verifique se abre no QGIS.</translation>
    </message>
    <message>
        <source>{file} is not a vector layer that can be read, or is damaged. Check that it opens in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não é uma camada vetorial legível ou está danificado. Verifique se abre no QGIS.</translation>
    </message>
    <message>
        <source>{file} is truncated or damaged. Copy or download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está incompleto ou danificado. Copie-o ou baixe-o novamente.</translation>
    </message>
    <message>
        <source>{file} is {size} pixels, not {wanted}, and without georeferencing on both they cannot be aligned. Georeference them, or cut them to one size.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem {size} pixels, e não {wanted}, e as imagens só podem ser alinhadas se ambas forem georreferenciadas. Georreferencie-as ou recorte-as no mesmo tamanho.</translation>
    </message>
    <message>
        <source>{file} lacks its .shx file. Copy all the files of the shapefile together.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falta o arquivo .shx de {file}. Copie juntos todos os arquivos do shapefile.</translation>
    </message>
    <message>
        <source>{file} must end in .gpkg, .geojson or .shp.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} deve terminar em .gpkg, .geojson ou .shp.</translation>
    </message>
    <message>
        <source>{file} was drawn for another map of this area. The figures hold only if both maps are of the same dates, and this one was not tuned to the answers.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} foi sorteado para outro mapa desta área. Os números só valem se os dois mapas forem das mesmas datas e este não tiver sido ajustado às respostas.</translation>
    </message>
    <message>
        <source>{file} was drawn for another map, of other images or another area. Draw check points for this one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} foi sorteado para outro mapa, de outras imagens ou de outra área. Sorteie pontos de verificação para este.</translation>
    </message>
    <message>
        <source>{file} was made by a newer ChangeScope. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} foi criado por um ChangeScope mais recente. Atualize o complemento.</translation>
    </message>
    <message>
        <source>{file} was shifted by {columns} columns and {rows} rows. This was corrected.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tinha um deslocamento de {columns} colunas e {rows} linhas. Isso foi corrigido.</translation>
    </message>
    <message>
        <source>{file}: these features have no class, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estas feições não têm classe e foram desconsideradas: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features have no geometry, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estas feições não têm geometria e foram desconsideradas: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features lie outside the images, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estas feições estão fora das imagens e foram desconsideradas: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features overlap but disagree, so their shared pixels were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estas feições se sobrepõem, mas se contradizem, por isso seus pixels em comum foram desconsiderados: {ids}.</translation>
    </message>
    <message>
        <source>{folder} holds another run, whose report would be lost. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contém outra execução, cujo relatório seria perdido. Escolha outra pasta de saída.</translation>
    </message>
    <message>
        <source>{folder} holds band {name} more than once ({files}). Keep one image in each folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contém a banda {name} mais de uma vez ({files}). Mantenha uma só imagem em cada pasta.</translation>
    </message>
    <message>
        <source>{folder} holds no band files of one image. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} não contém arquivos de bandas de uma imagem. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>{folder} is not one image: {name} has several bands or covers other ground. Choose one file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} não é uma única imagem: {name} tem várias bandas ou cobre outro terreno. Escolha um arquivo.</translation>
    </message>
    <message>
        <source>{folder} is not the folder of a finished run. Choose one that holds probability.tif and report.json.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} não é a pasta de uma execução concluída. Escolha uma que contenha probability.tif e report.json.</translation>
    </message>
    <message>
        <source>{model} in its paper, on {scene}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} em seu artigo, com {scene}</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has no-data values that only QGIS knows. Export it, and choose the copy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; tem valores sem dados que só o QGIS conhece. Exporte a camada e escolha a cópia.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a scratch layer, and is lost when QGIS closes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; é uma camada temporária de rascunho e se perde ao fechar o QGIS.</translation>
    </message>
    <message>
        <source>A model trained without this sample gives it the other class. Look at it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Um modelo treinado sem esta amostra atribui a ela a outra classe. Reveja-a.</translation>
    </message>
    <message>
        <source>A new layer, when you draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nova camada, ao desenhar</translation>
    </message>
    <message>
        <source>Add this map to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Adicionar este mapa ao projeto</translation>
    </message>
    <message>
        <source>After (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Depois (simulada)</translation>
    </message>
    <message>
        <source>After bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas depois</translation>
    </message>
    <message>
        <source>After each edit, show the change that Quick finds in view</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Após cada edição, mostrar a mudança que o Rápido detecta na área visível</translation>
    </message>
    <message>
        <source>After mask</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Máscara depois</translation>
    </message>
    <message>
        <source>All usable bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todas as utilizáveis</translation>
    </message>
    <message>
        <source>Ask for 1 to {most} points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Peça de 1 a {most} pontos.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Band numbers, such as 1-6, 8</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Números das bandas, como 1-6, 8</translation>
    </message>
    <message>
        <source>Bands, cloud masks and area of interest</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Bandas, máscaras de nuvens e área de interesse</translation>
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
        <translation>Cancelado. Os resultados anteriores continuam intactos.</translation>
    </message>
    <message>
        <source>Cascade, for large images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cascata (imagens grandes)</translation>
    </message>
    <message>
        <source>Change magnitude</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Magnitude da mudança</translation>
    </message>
    <message>
        <source>Choose two or more models.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolha dois ou mais modelos.</translation>
    </message>
    <message>
        <source>Choosing points</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolhendo pontos</translation>
    </message>
    <message>
        <source>Class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Click Install in step 3 first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Primeiro clique em Instalar, no passo 3.</translation>
    </message>
    <message>
        <source>Click a pixel to take the similar ones around it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Clique em um pixel para incluir os semelhantes ao redor.</translation>
    </message>
    <message>
        <source>Click each corner, and right-click to finish.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Clique em cada vértice, e com o botão direito para terminar.</translation>
    </message>
    <message>
        <source>Close</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Cloud and shadow: polygons, a mask or a quality band</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nuvens e sombras: polígonos, uma máscara ou uma banda de qualidade</translation>
    </message>
    <message>
        <source>Colours</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cores</translation>
    </message>
    <message>
        <source>Compact: for a few polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Compacto: poucos polígonos</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparar…</translation>
    </message>
    <message>
        <source>Default</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Padrão</translation>
    </message>
    <message>
        <source>Details are in the Log Messages panel.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os detalhes estão no painel de mensagens de log.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Doubtful samples: {count}. See the list.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amostras duvidosas: {count}. Veja a lista.</translation>
    </message>
    <message>
        <source>Drag a line between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Arrastar uma linha entre as datas</translation>
    </message>
    <message>
        <source>Draw samples of this class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Desenhar amostras desta classe</translation>
    </message>
    <message>
        <source>Each network takes minutes, and the other models seconds.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cada rede leva minutos; os outros modelos, segundos.</translation>
    </message>
    <message>
        <source>False colour</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falsa cor</translation>
    </message>
    <message>
        <source>False colour needs a near-infrared band of known wavelength in both images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A falsa cor precisa de uma banda do infravermelho próximo com comprimento de onda conhecido nas duas imagens.</translation>
    </message>
    <message>
        <source>Find doubtful</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Achar duvidosas</translation>
    </message>
    <message>
        <source>Flag samples that a model trained without them contradicts</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sinalizar as amostras que um modelo treinado sem elas contradiz</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alternar</translation>
    </message>
    <message>
        <source>Folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasta</translation>
    </message>
    <message>
        <source>Freehand</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>À mão</translation>
    </message>
    <message>
        <source>From a stratified random sample of the map, weighted by area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A partir de uma amostra aleatória estratificada do mapa, ponderada pela área.</translation>
    </message>
    <message>
        <source>Give it the other class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atribuir a outra classe</translation>
    </message>
    <message>
        <source>Grey bands are not used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As bandas em cinza não são usadas.</translation>
    </message>
    <message>
        <source>Grow</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Crescer</translation>
    </message>
    <message>
        <source>Hints</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Hold the button down, and draw an outline.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mantenha o botão pressionado e desenhe um contorno.</translation>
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
        <translation>Prévia ao vivo</translation>
    </message>
    <message>
        <source>Load example</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir exemplo</translation>
    </message>
    <message>
        <source>Manual</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Move the cursor over the map, or select a sample in the list.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mova o cursor sobre o mapa ou selecione uma amostra na lista.</translation>
    </message>
    <message>
        <source>Name its kind of change…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nomear o tipo de mudança…</translation>
    </message>
    <message>
        <source>Name the kinds of change to get a map of them too</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nomeie os tipos de mudança para obter também um mapa deles</translation>
    </message>
    <message>
        <source>New sample layer</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nova camada de amostras</translation>
    </message>
    <message>
        <source>No result yet. Click Run to map the change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ainda não há resultado. Clique em Executar para mapear a mudança.</translation>
    </message>
    <message>
        <source>No sample looks doubtful.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nenhuma amostra parece duvidosa.</translation>
    </message>
    <message>
        <source>Off</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não</translation>
    </message>
    <message>
        <source>On</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sim</translation>
    </message>
    <message>
        <source>One layer per class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Uma camada por classe</translation>
    </message>
    <message>
        <source>Only the first {count} are listed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Só as primeiras {count} são listadas.</translation>
    </message>
    <message>
        <source>Open a simulated pair of images with samples, ready to run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir um par de imagens simuladas com amostras, pronto para executar</translation>
    </message>
    <message>
        <source>Open an image…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir uma imagem…</translation>
    </message>
    <message>
        <source>Open folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir pasta</translation>
    </message>
    <message>
        <source>Optional, such as built or flooded</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Opcional: construído, inundado…</translation>
    </message>
    <message>
        <source>Paper: as published</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Artigo: como publicado</translation>
    </message>
    <message>
        <source>Plot the pixel under the cursor, or the selected sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mostrar o gráfico do pixel sob o cursor ou da amostra selecionada</translation>
    </message>
    <message>
        <source>Points: {count}, in {file}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pontos: {count}, em {file}</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>QGIS cannot show &quot;{name}&quot;. Convert it to a GeoTIFF.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O QGIS não consegue mostrar &quot;{name}&quot;. Converta-o para GeoTIFF.</translation>
    </message>
    <message>
        <source>Result</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Executar</translation>
    </message>
    <message>
        <source>Run several models on the same samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Executar vários modelos com as mesmas amostras</translation>
    </message>
    <message>
        <source>Sample {id}: mean and spread of {count} pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amostra {id}: média e dispersão de {count} pixels.</translation>
    </message>
    <message>
        <source>Samples (simulated)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Amostras (simuladas)</translation>
    </message>
    <message>
        <source>Selected features only</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Apenas feições selecionadas</translation>
    </message>
    <message>
        <source>Selected features, and one layer per class</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Feições selecionadas e uma camada por classe</translation>
    </message>
    <message>
        <source>Show both dates with the same bands and stretch</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mostrar as duas datas com as mesmas bandas e o mesmo realce</translation>
    </message>
    <message>
        <source>Show where the dates differ most</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mostrar onde as datas mais diferem</translation>
    </message>
    <message>
        <source>Skip</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pular</translation>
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
        <translation>Locais sugeridos</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cortina</translation>
    </message>
    <message>
        <source>Switch between the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Passar de uma data para a outra</translation>
    </message>
    <message>
        <source>The images have changed since {folder} was made. Run the detection again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As imagens mudaram desde a criação de {folder}. Execute a detecção novamente.</translation>
    </message>
    <message>
        <source>The layers&apos; own styles</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estilos próprios das camadas</translation>
    </message>
    <message>
        <source>The model&apos;s options, the folder for results, and set-up</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Opções do modelo, pasta dos resultados e instalação</translation>
    </message>
    <message>
        <source>The pixel under the cursor.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O pixel sob o cursor.</translation>
    </message>
    <message>
        <source>The same seed gives the same map</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A mesma semente dá o mesmo mapa</translation>
    </message>
    <message>
        <source>The sample is saved, but the layer&apos;s filter hides it, so it is not used.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A amostra foi salva, mas o filtro da camada a oculta, por isso ela não é usada.</translation>
    </message>
    <message>
        <source>This model needs PyTorch. Install it in step 3, or choose Quick.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este modelo precisa do PyTorch. Instale-o no passo 3 ou escolha Rápido.</translation>
    </message>
    <message>
        <source>This model&apos;s own options</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Opções deste modelo</translation>
    </message>
    <message>
        <source>This sample lies where the images have no data.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Esta amostra está onde as imagens não têm dados.</translation>
    </message>
    <message>
        <source>Time</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tolerância</translation>
    </message>
    <message>
        <source>True colour</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cor verdadeira</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atualizando…</translation>
    </message>
    <message>
        <source>Using your own Python.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Usando seu próprio Python.</translation>
    </message>
    <message>
        <source>Walk through the spots that are most worth labelling</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Percorrer os locais que mais vale a pena rotular</translation>
    </message>
    <message>
        <source>Where new sample layers and results are saved</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Onde são salvos os resultados e as novas camadas de amostras</translation>
    </message>
    <message>
        <source>Zoom in to preview the whole view.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aproxime para ter a prévia de toda a área visível.</translation>
    </message>
    <message>
        <source>Zoom to the sample</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aproximar à amostra</translation>
    </message>
    <message>
        <source>Zoom to, relabel and delete samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aproximar às amostras, mudar seu rótulo e excluí-las</translation>
    </message>
    <message>
        <source>about {time} left</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>faltam cerca de {time}</translation>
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
        <translation>Falta uma classe em {file} onde as imagens têm dados. Indique seus valores com --changed e --unchanged.</translation>
    </message>
    <message>
        <source>{file} seems shifted by {columns} columns and {rows} rows, and was not moved. Edges may show as change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} parece ter um deslocamento de {columns} colunas e {rows} linhas, que não foi corrigido. As bordas podem aparecer como mudança.</translation>
    </message>
    <message>
        <source>Align the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alinhar as datas</translation>
    </message>
    <message>
        <source>Quick classifies the clear pixels, and the network only the uncertain ones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O Rápido classifica os pixels claros, e a rede apenas os incertos</translation>
    </message>
    <message>
        <source>Cross-validate a network on all folds (slower)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Validação cruzada da rede em todas as partições (mais lento)</translation>
    </message>
    <message>
        <source>Run the network only where the quick model is uncertain</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Aplicar a rede apenas onde o modelo Rápido é incerto</translation>
    </message>
    <message>
        <source>an option of the model, as &quot;changescope models&quot; lists them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>uma opção do modelo, das que &quot;changescope models&quot; lista</translation>
    </message>
    <message>
        <source>cross-validate the networks on all folds (slower)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>validação cruzada das redes em todas as partições (mais lento)</translation>
    </message>
    <message>
        <source>how many random splits to train and test on</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>quantas divisões aleatórias usar para treinar e testar</translation>
    </message>
    <message>
        <source>run the network only where the quick model is uncertain</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>aplicar a rede apenas onde o modelo Rápido é incerto</translation>
    </message>
    <message>
        <source>the buffer between training and test blocks, in pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a faixa entre os blocos de treinamento e de teste, em pixels</translation>
    </message>
    <message>
        <source>the margin of error to aim for, as a share of the changed area (default: 0.2)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a margem de erro desejada, como proporção da área com mudança (padrão: 0.2)</translation>
    </message>
    <message>
        <source>the models, with commas between them (default: all but the networks)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>os modelos, separados por vírgulas (padrão: todos menos as redes)</translation>
    </message>
    <message>
        <source>All models were tested on the same {count} held-out samples. Such figures overstate the accuracy, and small differences between them are chance.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todos os modelos foram testados nas mesmas {count} amostras reservadas. Esses números superestimam a acurácia, e pequenas diferenças entre eles se devem ao acaso.</translation>
    </message>
    <message>
        <source>Confusion matrix, in pixels of held-out samples, which overstate the accuracy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Matriz de confusão, em pixels das amostras reservadas, que superestimam a acurácia</translation>
    </message>
    <message>
        <source>These cross-validation figures overstate the accuracy, because training samples are drawn where the class is obvious. Check points give an unbiased estimate.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estes números de validação cruzada superestimam a acurácia, porque as amostras de treinamento são desenhadas onde a classe é evidente. Os pontos de verificação dão uma estimativa sem viés.</translation>
    </message>
    <message>
        <source>{model} under the protocol of {paper}. Training pixels: {amount}. Repeats: {repeats}. A random split overstates accuracy, because test pixels lie next to training pixels. With separate blocks, they lie more than {gap} pixels apart.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{model} com o protocolo de {paper}. Pixels de treinamento: {amount}. Repetições: {repeats}. Uma divisão aleatória superestima a exatidão, porque os pixels de teste ficam ao lado dos de treinamento. Com blocos separados, eles distam mais de {gap} pixels.</translation>
    </message>
    <message>
        <source>Copying the encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copiando o codificador</translation>
    </message>
    <message>
        <source>Download</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Baixar</translation>
    </message>
    <message>
        <source>Downloading the encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Baixando o codificador</translation>
    </message>
    <message>
        <source>Downloads the weights of the encoder that the model Deep uses, or copies them from a folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Baixa os pesos do codificador usado pelo modelo Deep, ou os copia de uma pasta.</translation>
    </message>
    <message>
        <source>Either download the encoder or give its folder, but not both.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Baixe o codificador ou indique a sua pasta, mas não ambos.</translation>
    </message>
    <message>
        <source>Folder with model.safetensors</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasta com model.safetensors</translation>
    </message>
    <message>
        <source>Folder with model.safetensors (empty to download it)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasta com model.safetensors (vazia para baixá-lo)</translation>
    </message>
    <message>
        <source>From a folder…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>De uma pasta…</translation>
    </message>
    <message>
        <source>Install the pretrained encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar o codificador pré-treinado</translation>
    </message>
    <message>
        <source>The download is damaged, or a proxy changed it. Download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O download está danificado, ou um proxy o alterou. Baixe-o novamente.</translation>
    </message>
    <message>
        <source>The encoder could not be downloaded ({cause}). Check the connection and the proxy, or fetch {url} on another computer and choose its folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não foi possível baixar o codificador ({cause}). Verifique a conexão e o proxy, ou baixe {url} em outro computador e escolha a sua pasta.</translation>
    </message>
    <message>
        <source>The encoder could not be saved in &quot;{folder}&quot; ({cause}). Free some space there, or name another folder in the variable HF_HUB_CACHE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não foi possível salvar o codificador em &quot;{folder}&quot; ({cause}). Libere espaço ali, ou indique outra pasta na variável HF_HUB_CACHE.</translation>
    </message>
    <message>
        <source>The encoder is Meta&apos;s {name}: {size} MB from huggingface.co, under the licence {licence}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O codificador é o {name}, da Meta: {size} MB de huggingface.co, sob a licença {licence}.</translation>
    </message>
    <message>
        <source>The model was trained with an encoder that this version does not have. Update the plugin.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O modelo foi treinado com um codificador que esta versão não tem. Atualize o complemento.</translation>
    </message>
    <message>
        <source>The package &quot;transformers&quot; does not start ({cause}). Install it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O pacote &quot;transformers&quot; não inicia ({cause}). Instale-o novamente.</translation>
    </message>
    <message>
        <source>The pretrained encoder is ready.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O codificador pré-treinado está pronto.</translation>
    </message>
    <message>
        <source>The pretrained encoder needs the package &quot;transformers&quot;. Choose &quot;Install or repair&quot; under &quot;Set-up&quot; in the panel, or run &quot;pip install transformers&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O codificador pré-treinado precisa do pacote &quot;transformers&quot;. Escolha &quot;Instalar ou reparar&quot; em &quot;Instalação&quot; no painel, ou execute &quot;pip install transformers&quot;.</translation>
    </message>
    <message>
        <source>The weights are in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pesos estão em {file}.</translation>
    </message>
    <message>
        <source>The weights of the pretrained encoder {name} are missing or damaged. Download them in step 3 of the panel, or with &quot;changescope encoder --download&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pesos do codificador pré-treinado {name} estão ausentes ou danificados. Baixe-os no passo 3 do painel, ou com &quot;changescope encoder --download&quot;.</translation>
    </message>
    <message>
        <source>This model finds buildings and other shapes better with its pretrained encoder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este modelo encontra melhor edifícios e outras formas com o seu codificador pré-treinado.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>copy the weights from this folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>copiar os pesos desta pasta</translation>
    </message>
    <message>
        <source>download the pretrained encoder, or take it from a folder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>baixar o codificador pré-treinado, ou obtê-lo de uma pasta</translation>
    </message>
    <message>
        <source>download the weights from the model hub</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>baixar os pesos do repositório de modelos</translation>
    </message>
    <message>
        <source>{file} does not hold the weights of {name}. Choose the folder into which you saved {url}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não contém os pesos de {name}. Escolha a pasta em que salvou {url}.</translation>
    </message>
    <message>
        <source>{file} is damaged. Get it again with the Processing algorithm &quot;Install the pretrained encoder&quot;, or with &quot;changescope encoder --download&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está danificado. Obtenha-o novamente com o algoritmo de Processamento &quot;Instalar o codificador pré-treinado&quot;, ou com &quot;changescope encoder --download&quot;.</translation>
    </message>
    <message>
        <source>log the versions, settings, inputs and stages to standard error, for a bug report</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>registrar as versões, as configurações, as entradas e as etapas na saída de erro padrão, para um relatório de erro</translation>
    </message>
    <message>
        <source>Canonical correlation of the dates, which also works across sensors. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Correlação canônica das datas, que também funciona entre sensores. Não precisa de amostras.</translation>
    </message>
    <message>
        <source>Change in the band combinations that vary least between the dates. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mudança nas combinações de bandas que menos variam entre as datas. Não precisa de amostras.</translation>
    </message>
    <message>
        <source>Clusters patches of the difference image, which suppresses speckle. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Agrupa recortes da imagem de diferença, o que reduz o ruído speckle. Não precisa de amostras.</translation>
    </message>
    <message>
        <source>The angle between the two spectra, which ignores illumination. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O ângulo entre os dois espectros, que não depende da iluminação. Não precisa de amostras.</translation>
    </message>
    <message>
        <source>The magnitude of each pixel&apos;s spectral difference. Needs no samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A magnitude da diferença espectral de cada pixel. Não precisa de amostras.</translation>
    </message>
    <message>
        <source>more no-data values, as in 0,250..255; &quot;declared&quot; turns off the search for undeclared fill</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>mais valores sem dados, como 0,250..255; &quot;declared&quot; desativa a busca de preenchimento não declarado</translation>
    </message>
    <message>
        <source>the image&apos;s CRS, if the file&apos;s is missing or wrong</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o SRC da imagem, se o do arquivo faltar ou estiver errado</translation>
    </message>
    <message>
        <source>{file} has no band {number}. Correct its no-data values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem a banda {number}. Corrija os valores sem dados.</translation>
    </message>
    <message>
        <source>“{crs}”, given for {file}, is not a known CRS. Give a code such as EPSG:32633.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{crs}”, informado para {file}, não é um SRC conhecido. Informe um código como EPSG:32633.</translation>
    </message>
    <message>
        <source>“{text}” cannot be the no-data values of {file}. Give numbers such as 0,-9999 or 250..255, or the word &quot;declared&quot; or &quot;none&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}” não serve como valores sem dados de {file}. Informe números como 0,-9999 ou 250..255, ou a palavra &quot;declared&quot; ou &quot;none&quot;.</translation>
    </message>
    <message>
        <source>No feature of {file} has a class. Write changed or unchanged in its field “{field}”.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nenhuma feição de {file} tem classe. Escreva mudança ou sem mudança no campo “{field}”.</translation>
    </message>
    <message>
        <source>No feature of {file} has usable coordinates. Fill them in, or set the layer&apos;s true CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nenhuma feição de {file} tem coordenadas utilizáveis. Preencha-as ou defina o SRC correto da camada.</translation>
    </message>
    <message>
        <source>The samples of {file} lie outside the area of interest. Draw samples inside it, or widen it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As amostras de {file} estão fora da área de interesse. Desenhe amostras dentro dela ou amplie-a.</translation>
    </message>
    <message>
        <source>The samples of {file} lie under the cloud mask of {image}. Check that the mask marks cloud and not clear ground, or draw samples elsewhere.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As amostras de {file} estão sob a máscara de nuvens de {image}. Verifique se a máscara marca as nuvens e não o solo limpo, ou desenhe amostras em outro lugar.</translation>
    </message>
    <message>
        <source>The samples of {file} lie where {image} has cloud or no data. Draw samples where both images are clear.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As amostras de {file} estão onde {image} tem nuvens ou não tem dados. Desenhe amostras onde as duas imagens estejam limpas.</translation>
    </message>
    <message>
        <source>{file} declares {value} as no data, but it is read as a class. Any true gaps count as that class.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} declara {value} como sem dados, mas o valor é lido como uma classe. Lacunas reais contam como essa classe.</translation>
    </message>
    <message>
        <source>{file} has no class where the map has data. Choose a reference that covers the map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem nenhuma classe onde o mapa tem dados. Escolha uma referência que cubra o mapa.</translation>
    </message>
    <message>
        <source>{file} is empty. Add samples to it, or choose another file.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está vazio. Adicione amostras ou escolha outro arquivo.</translation>
    </message>
    <message>
        <source>{file} labels no pixel of the images. Draw changed and unchanged polygons that do not overlap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não rotula nenhum pixel das imagens. Desenhe polígonos de mudança e sem mudança que não se sobreponham.</translation>
    </message>
    <message>
        <source>{file} lies on the images only if x and y, or longitude and latitude, change places. Swap the names of the columns, or use Swap X and Y Coordinates in QGIS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} só fica sobre as imagens se x e y, ou longitude e latitude, forem trocados. Troque os nomes das colunas ou use Trocar coordenadas X e Y no QGIS.</translation>
    </message>
    <message>
        <source>{file} lies outside the images: near {place}, and they near {centre} ({crs}). Check that it is of this place, and its CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está fora das imagens: perto de {place}, e elas perto de {centre} ({crs}). Verifique se é deste lugar, e o seu SRC.</translation>
    </message>
    <message>
        <source>{source} has no class value “{value}”. Its values are {values}. Check the spelling.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{source} não tem o valor de classe “{value}”. Seus valores são {values}. Verifique a grafia.</translation>
    </message>
    <message>
        <source>The before image ({before}) is later than the after image ({after}). Swap them, unless you intend this.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A imagem de antes ({before}) é posterior à de depois ({after}). Troque-as, a menos que seja intencional.</translation>
    </message>
    <message>
        <source>The before image holds {before}, but the after image {after}. Use one processing level if you can.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A imagem de antes contém {before}, mas a de depois, {after}. Use o mesmo nível de processamento, se puder.</translation>
    </message>
    <message>
        <source>The metadata of {product} is damaged or of an unknown version ({detail}). Download it again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os metadados de {product} estão danificados ou são de uma versão desconhecida ({detail}). Baixe-o novamente.</translation>
    </message>
    <message>
        <source>The spectra of {files} were resampled to {count} bands that both dates share.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os espectros de {files} foram reamostrados para {count} bandas comuns às duas datas.</translation>
    </message>
    <message>
        <source>digital numbers</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>números digitais</translation>
    </message>
    <message>
        <source>radiance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>radiância</translation>
    </message>
    <message>
        <source>surface reflectance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>reflectância de superfície</translation>
    </message>
    <message>
        <source>top-of-atmosphere reflectance</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>reflectância no topo da atmosfera</translation>
    </message>
    <message>
        <source>{file} cannot be unpacked into {folder}. Free some space, or set CHANGESCOPE_CACHE to another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não é possível descompactar {file} em {folder}. Libere espaço ou indique outra pasta em CHANGESCOPE_CACHE.</translation>
    </message>
    <message>
        <source>{file} has {count} bands, but its metadata lists {listed}. Download the product again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem {count} bandas, mas seus metadados indicam {listed}. Baixe o produto novamente.</translation>
    </message>
    <message>
        <source>{folder} holds several products ({names}). Put each into a folder of its own, and choose one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contém vários produtos ({names}). Coloque cada um em sua própria pasta e escolha um.</translation>
    </message>
    <message>
        <source>{product} is of level 1B, which has no map grid. Order level 2A.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{product} é de nível 1B, que não tem grade cartográfica. Solicite o nível 2A.</translation>
    </message>
    <message>
        <source>{product} lacks its file {name}. Download or unpack the whole product.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Falta o arquivo {name} em {product}. Baixe ou descompacte o produto inteiro.</translation>
    </message>
    <message>
        <source>GlobalMind takes the scene whole or in large pieces, so it sees across any gap.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O GlobalMind recebe a cena inteira ou em partes grandes, por isso vê além de qualquer intervalo.</translation>
    </message>
    <message>
        <source>The preset &quot;compact&quot; is far smaller than the published network. Use --preset paper to run that one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A predefinição &quot;compact&quot; é muito menor que a rede publicada. Use --preset paper para executar essa rede.</translation>
    </message>
    <message>
        <source>Attention along the rows and columns of a window of the image.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atenção ao longo das linhas e colunas de uma janela da imagem.</translation>
    </message>
    <message>
        <source>On the CPU this run will take about {time}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Na CPU, esta execução levará cerca de {time}.</translation>
    </message>
    <message>
        <source>On the CPU this run will take up to about {time}, and less where Quick is sure of the answer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Na CPU, esta execução levará no máximo cerca de {time}, e menos onde o Rápido tiver certeza.</translation>
    </message>
    <message>
        <source>Shorten it with the cascade</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Encurtá-la com a cascata</translation>
    </message>
    <message>
        <source>ChangeScope needs GDAL 3.3 or newer. Upgrade QGIS or GDAL.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O ChangeScope precisa do GDAL 3.3 ou mais recente. Atualize o QGIS ou o GDAL.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is a web or virtual layer, such as XYZ or WMS, and has no file with pixel values. Right-click it, choose Export &gt; Save As, and then choose the GeoTIFF.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; é uma camada web ou virtual, como XYZ ou WMS, e não tem um arquivo com valores de pixel. Clique nela com o botão direito, escolha Exportar &gt; Salvar como e depois escolha o GeoTIFF.</translation>
    </message>
    <message>
        <source>Also used: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Também em uso: {names}</translation>
    </message>
    <message>
        <source>Edit my file</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Editar o meu arquivo</translation>
    </message>
    <message>
        <source>Stop using these samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Deixar de usar estas amostras</translation>
    </message>
    <message>
        <source>This would change your own layer &quot;{name}&quot;. The panel saves each edit at once.

A working copy keeps all your fields and values, and leaves your file as it is.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Isto alteraria a sua própria camada &quot;{name}&quot;. O painel salva cada edição imediatamente.

Uma cópia de trabalho mantém todos os seus campos e valores e deixa o seu arquivo como está.</translation>
    </message>
    <message>
        <source>Work on a copy</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trabalhar em uma cópia</translation>
    </message>
    <message>
        <source>{name} (working copy)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} (cópia de trabalho)</translation>
    </message>
    <message>
        <source>Answers from earlier check points count only once the points before them are answered: {count} wait.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As respostas de pontos de verificação anteriores só contam quando os pontos que as precedem são respondidos: {count} aguardam.</translation>
    </message>
    <message>
        <source>Carrying over your edits</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Transferindo suas edições</translation>
    </message>
    <message>
        <source>Polygons that need another look are marked in the field &quot;{field}&quot;: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os polígonos que precisam de nova revisão estão marcados no campo &quot;{field}&quot;: {count}.</translation>
    </message>
    <message>
        <source>Your edits were carried over. Polygons deleted: {deleted}; drawn: {drawn}; with values: {annotated}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Suas edições foram transferidas. Polígonos excluídos: {deleted}; desenhados: {drawn}; com valores: {annotated}.</translation>
    </message>
    <message>
        <source>a run&apos;s edited polygons, whose edits the new ones get</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polígonos editados de uma execução, cujas edições os novos recebem</translation>
    </message>
    <message>
        <source>earlier check points, whose answers are used again</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>pontos de verificação anteriores, cujas respostas são reutilizadas</translation>
    </message>
    <message>
        <source>{count} of them already have an answer from earlier check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} deles já têm resposta de pontos de verificação anteriores.</translation>
    </message>
    <message>
        <source>{file} has another CRS than this map. Choose the polygons of a run on the same images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem um SRC diferente do deste mapa. Escolha os polígonos de uma execução com as mesmas imagens.</translation>
    </message>
    <message>
        <source>{file} is not a file of check points. Choose one that ChangeScope drew.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não é um arquivo de pontos de verificação. Escolha um sorteado pelo ChangeScope.</translation>
    </message>
    <message>
        <source>{file} is not the polygon file of a run, so its edits are unknown. Choose one in a run folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não é o arquivo de polígonos de uma execução, por isso suas edições são desconhecidas. Escolha um em uma pasta de execução.</translation>
    </message>
    <message>
        <source>{file} was answered on other images, so its answers do not hold for this map. Leave it out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} foi respondido com outras imagens, por isso suas respostas não valem para este mapa. Deixe-o de fora.</translation>
    </message>
    <message>
        <source>{file} was edited, so it is left as it is. It shows the earlier map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} foi editado, por isso fica como está. Ele mostra o mapa anterior.</translation>
    </message>
    <message>
        <source>{file} was edited, so it is left as it is. The new map&apos;s polygons are in {new}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} foi editado, por isso fica como está. Os polígonos do novo mapa estão em {new}.</translation>
    </message>
    <message>
        <source>{file} was edited, so your version is kept as {copy}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} foi editado, por isso sua versão foi mantida como {copy}.</translation>
    </message>
    <message>
        <source>{first} and {second} have no ground in common. Choose two runs of one area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{first} e {second} não têm terreno em comum. Escolha duas execuções de uma mesma área.</translation>
    </message>
    <message>
        <source>Open a folder of bands or a product&apos;s folder…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir uma pasta de bandas ou de um produto…</translation>
    </message>
    <message>
        <source>Open an image, an archive or a product&apos;s metadata…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir uma imagem, um arquivo compactado ou os metadados de um produto…</translation>
    </message>
    <message>
        <source>Swap the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Trocar as imagens</translation>
    </message>
    <message>
        <source>thermal</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>termal</translation>
    </message>
    <message>
        <source>{source} has the class values {values}. Say which mean changed and which unchanged (--changed, --unchanged).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{source} tem os valores de classe {values}. Indique quais significam mudança e quais sem mudança (--changed, --unchanged).</translation>
    </message>
    <message>
        <source>A composite around each of two dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Uma composição em torno de cada uma de duas datas</translation>
    </message>
    <message>
        <source>A composite for each month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Uma composição por mês</translation>
    </message>
    <message>
        <source>A composite for each quarter</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Uma composição por trimestre</translation>
    </message>
    <message>
        <source>A composite for each year</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Uma composição por ano</translation>
    </message>
    <message>
        <source>Amazon charges for downloading these images. Choose the Planetary Computer as the catalogue: it is free.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A Amazon cobra pelo download destas imagens. Escolha o Planetary Computer como catálogo: é gratuito.</translation>
    </message>
    <message>
        <source>Choose two different dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolha duas datas diferentes.</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nuvens</translation>
    </message>
    <message>
        <source>Cloud hides part of this pair. --take composites fills it in from nearby dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nuvens escondem parte deste par. --take composites a preenche com datas próximas.</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Data</translation>
    </message>
    <message>
        <source>Dates to download: {count}, about {size}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Datas a baixar: {count}, cerca de {size}.</translation>
    </message>
    <message>
        <source>Downloading about {size}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Baixando cerca de {size}</translation>
    </message>
    <message>
        <source>Each date is a download of about {size}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cada data é um download de cerca de {size}.</translation>
    </message>
    <message>
        <source>Entries of the catalogue that are incomplete were left out: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Entradas incompletas do catálogo foram desconsideradas: {count}.</translation>
    </message>
    <message>
        <source>Every date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todas as datas</translation>
    </message>
    <message>
        <source>Every date has more than {limit} cloud over the area. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Todas as datas têm mais de {limit} de nuvens sobre a área. Escolha um período mais longo ou permita mais nuvens.</translation>
    </message>
    <message>
        <source>Images with other bands than the rest were left out: {count}, such as {name}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagens com bandas diferentes das demais foram desconsideradas: {count}, como {name}.</translation>
    </message>
    <message>
        <source>Images: {count}, in {folder}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagens: {count}, em {folder}</translation>
    </message>
    <message>
        <source>Making the composite of {start} to {end}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Criando a composição de {start} a {end}</translation>
    </message>
    <message>
        <source>Measuring the cloud over the area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Medindo as nuvens sobre a área</translation>
    </message>
    <message>
        <source>Only list the dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Apenas listar as datas</translation>
    </message>
    <message>
        <source>Only one date is clear enough. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Só uma data está limpa o bastante. Escolha um período mais longo ou permita mais nuvens.</translation>
    </message>
    <message>
        <source>Proposed pair: {before} and {after}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Par proposto: {before} e {after}</translation>
    </message>
    <message>
        <source>Searching the catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pesquisando no catálogo</translation>
    </message>
    <message>
        <source>The area has no place in the images&apos; CRS. Choose another area or collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A área não pode ser situada no SRC das imagens. Escolha outra área ou coleção.</translation>
    </message>
    <message>
        <source>The area is {size} km across, and the limit is {limit} km. Zoom in, or choose a smaller area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A área mede {size} km, e o limite é {limit} km. Aproxime o mapa ou escolha uma área menor.</translation>
    </message>
    <message>
        <source>The area would be {width} × {height} pixels, which is too many. Choose a smaller one.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A área teria {width} × {height} pixels, o que é demais. Escolha uma menor.</translation>
    </message>
    <message>
        <source>The catalogue names a file that is not on the web, {address}. Such files are never read.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O catálogo indica um arquivo que não está na web, {address}. Tais arquivos nunca são lidos.</translation>
    </message>
    <message>
        <source>The images have no band “{name}”. Choose among: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As imagens não têm a banda “{name}”. Escolha entre: {names}.</translation>
    </message>
    <message>
        <source>The images that were found have no data in the area. Choose a longer period.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As imagens encontradas não têm dados na área. Escolha um período mais longo.</translation>
    </message>
    <message>
        <source>The items of this collection have no GeoTIFF or JPEG 2000 images. Choose another collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os itens desta coleção não têm imagens GeoTIFF nem JPEG 2000. Escolha outra coleção.</translation>
    </message>
    <message>
        <source>The period starts on {start}, after its end on {end}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O período começa em {start}, depois do seu fim em {end}.</translation>
    </message>
    <message>
        <source>The search finds too many images. Choose a shorter period or a smaller area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A pesquisa encontra imagens demais. Escolha um período mais curto ou uma área menor.</translation>
    </message>
    <message>
        <source>The server does not give out {file} (HTTP {status}). Try later, or choose another catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O servidor não fornece {file} (HTTP {status}). Tente mais tarde ou escolha outro catálogo.</translation>
    </message>
    <message>
        <source>The server of {file} cannot send parts of a file. Choose another catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O servidor de {file} não consegue enviar partes de um arquivo. Escolha outro catálogo.</translation>
    </message>
    <message>
        <source>The tiles of this date have different bands.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As cenas desta data têm bandas diferentes.</translation>
    </message>
    <message>
        <source>The two dates are from different seasons, so vegetation will differ without true change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As duas datas são de estações diferentes, então a vegetação vai diferir sem mudança real.</translation>
    </message>
    <message>
        <source>There is no image of {date}. The nearest dates are {dates}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não há imagem de {date}. As datas mais próximas são {dates}.</translation>
    </message>
    <message>
        <source>These images have no known cloud mask. Cloud is given for whole tiles, and is not masked.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas imagens não têm máscara de nuvens conhecida. As nuvens são dadas por cena inteira e não são mascaradas.</translation>
    </message>
    <message>
        <source>Thumbnails: {folder}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Miniaturas: {folder}</translation>
    </message>
    <message>
        <source>Two dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Duas datas</translation>
    </message>
    <message>
        <source>already here</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>já presente</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>baixada</translation>
    </message>
    <message>
        <source>find images of an area in a STAC catalogue, and download them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>encontrar imagens de uma área em um catálogo STAC e baixá-las</translation>
    </message>
    <message>
        <source>leave out dates with more cloud over the area (default: {value})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>desconsiderar datas com mais nuvens sobre a área (padrão: {value})</translation>
    </message>
    <message>
        <source>polygons, a raster, or west,south,east,north in degrees</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>polígonos, um raster ou oeste,sul,leste,norte em graus</translation>
    </message>
    <message>
        <source>refuse a larger download; 0 for no limit (default: {value})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>recusar um download maior; 0 para não limitar (padrão: {value})</translation>
    </message>
    <message>
        <source>the address of a STAC API, or one of: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o endereço de uma API STAC, ou um de: {names}</translation>
    </message>
    <message>
        <source>the catalogue&apos;s names of the bands to download</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>os nomes, no catálogo, das bandas a baixar</translation>
    </message>
    <message>
        <source>the dates to take, with commas between them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>as datas desejadas, separadas por vírgulas</translation>
    </message>
    <message>
        <source>the first day, as in 2024-03-01</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o primeiro dia, como 2024-03-01</translation>
    </message>
    <message>
        <source>the id of a collection, or one of: {names}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o id de uma coleção, ou um de: {names}</translation>
    </message>
    <message>
        <source>the last day (default: today)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o último dia (padrão: hoje)</translation>
    </message>
    <message>
        <source>{address} does not answer as a STAC API does. Check the address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{address} não responde como uma API STAC. Verifique o endereço.</translation>
    </message>
    <message>
        <source>{date} was left out. {cause}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{date} foi desconsiderada. {cause}</translation>
    </message>
    <message>
        <source>{file} has no CRS, or a wrong one. Save it with its true CRS.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem SRC, ou tem um errado. Salve-o com o SRC correto.</translation>
    </message>
    <message>
        <source>{file} has no polygon. Draw one around the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não tem nenhum polígono. Desenhe um em volta da área.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is not a record of downloads. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está danificado ou não é um registro de downloads. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>{file} is damaged, or the connection keeps breaking. Try again later.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} está danificado ou a conexão cai repetidamente. Tente mais tarde.</translation>
    </message>
    <message>
        <source>{file} is not a georeferenced image that stands alone. Choose another collection.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não é uma imagem georreferenciada independente. Escolha outra coleção.</translation>
    </message>
    <message>
        <source>{file} was not downloaded into this folder, and is never overwritten. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não foi baixado para esta pasta e nunca é sobrescrito. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>{folder} holds images of another area, collection or set of bands. Choose another folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contém imagens de outra área, coleção ou conjunto de bandas. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>{host} cannot be reached. Check the connection and the proxy: finished images are kept.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não é possível acessar {host}. Verifique a conexão e o proxy: as imagens concluídas são mantidas.</translation>
    </message>
    <message>
        <source>{host} continues its answer at another address, {address}. Give that catalogue&apos;s own address.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} continua a resposta em outro endereço, {address}. Informe o endereço daquele catálogo.</translation>
    </message>
    <message>
        <source>{host} has no collection “{name}”. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} não tem a coleção “{name}”. Escolha uma de: {names}.</translation>
    </message>
    <message>
        <source>{host} has no image of this area from {start} to {end}. Choose a longer period or another source.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} não tem imagem desta área de {start} a {end}. Escolha um período mais longo ou outra fonte.</translation>
    </message>
    <message>
        <source>{host} has several collections. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} tem várias coleções. Escolha uma de: {names}.</translation>
    </message>
    <message>
        <source>{host} is busy or out of order (HTTP {status}). Try later: finished images are kept.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} está ocupado ou fora do ar (HTTP {status}). Tente mais tarde: as imagens concluídas são mantidas.</translation>
    </message>
    <message>
        <source>{host} refused the request ({cause}). Check the catalogue&apos;s address, and whether it needs a login.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{host} recusou a solicitação ({cause}). Verifique o endereço do catálogo e se ele exige login.</translation>
    </message>
    <message>
        <source>“{address}” is not a catalogue. Give an address that starts with https://, or one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{address}” não é um catálogo. Informe um endereço que comece com https://, ou um de: {names}.</translation>
    </message>
    <message>
        <source>“{text}” is not a date. Write it as 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}” não é uma data. Escreva-a como 2024-03-01.</translation>
    </message>
    <message>
        <source>“{text}” is not an area. Give west, south, east and north in degrees, as in 15.1,45.1,15.2,45.2.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}” não é uma área. Informe oeste, sul, leste e norte em graus, como 15.1,45.1,15.2,45.2.</translation>
    </message>
    <message>
        <source>“{value}” cannot be fetched. Choose one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{value}” não pode ser obtido. Escolha um de: {names}.</translation>
    </message>
    <message>
        <source>&quot;{source}&quot; is not the file that was expected, and was not run. A proxy or a login page may have replaced it. Install again, or on another network.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{source}&quot; não é o arquivo esperado e não foi executado. Um proxy ou uma página de login pode tê-lo substituído. Instale de novo, ou em outra rede.</translation>
    </message>
    <message>
        <source>A newer macOS may be needed.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pode ser necessário um macOS mais recente.</translation>
    </message>
    <message>
        <source>A test on the graphics card failed, so the networks will run on the CPU. The log says why.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Um teste na placa de vídeo falhou, por isso as redes serão executadas na CPU. O registro indica o motivo.</translation>
    </message>
    <message>
        <source>Install a self-contained Python</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar um Python autônomo</translation>
    </message>
    <message>
        <source>Install for the CPU only</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalar só para CPU</translation>
    </message>
    <message>
        <source>Installing a self-contained Python with its own GDAL, about {size} MB</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Instalando um Python autônomo com o seu próprio GDAL, cerca de {size} MB</translation>
    </message>
    <message>
        <source>Update NVIDIA&apos;s driver, restart QGIS, and choose &quot;Install or repair&quot; under &quot;Set-up&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Atualize o driver da NVIDIA, reinicie o QGIS e escolha &quot;Instalar ou reparar&quot; em &quot;Instalação&quot;.</translation>
    </message>
    <message>
        <source>Using a self-contained Python.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Usando um Python autônomo.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; has unsaved edits. Save or discard them first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{name}&quot; tem edições não salvas. Salve-as ou descarte-as primeiro.</translation>
    </message>
    <message>
        <source>A run folder that Processing or the command line made.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Uma pasta de execução criada pelo Processamento ou pela linha de comando.</translation>
    </message>
    <message>
        <source>Another run is called &quot;{name}&quot;. Choose another name.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Outra execução se chama &quot;{name}&quot;. Escolha outro nome.</translation>
    </message>
    <message>
        <source>Carry over my edits</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Transferir minhas edições</translation>
    </message>
    <message>
        <source>Carry over my edits of {run}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Transferir minhas edições de {run}</translation>
    </message>
    <message>
        <source>Changed area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Área com mudança</translation>
    </message>
    <message>
        <source>Changed in both</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mudança em ambas</translation>
    </message>
    <message>
        <source>Copies the samples that this run was trained on into a new layer.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copia para uma nova camada as amostras com que esta execução foi treinada.</translation>
    </message>
    <message>
        <source>Copy to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Copiar para o projeto</translation>
    </message>
    <message>
        <source>Delete</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Delete the maps, model and report of {run}? Answered check points and files that you edited stay.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Excluir os mapas, o modelo e o relatório de {run}? Os pontos de verificação respondidos e os arquivos que você editou são mantidos.</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Excluir…</translation>
    </message>
    <message>
        <source>Differences</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diferenças</translation>
    </message>
    <message>
        <source>Differences ({first}, {second})</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Diferenças ({first}, {second})</translation>
    </message>
    <message>
        <source>Edited polygons</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígonos editados</translation>
    </message>
    <message>
        <source>History of runs</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Histórico de execuções</translation>
    </message>
    <message>
        <source>History…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Histórico…</translation>
    </message>
    <message>
        <source>Made</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Criada em</translation>
    </message>
    <message>
        <source>Name</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Not now</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Agora não</translation>
    </message>
    <message>
        <source>Notes</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Nothing has changed since {run} was made, so it is shown and nothing is trained.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nada mudou desde {run}, por isso ela é exibida e nada é treinado.</translation>
    </message>
    <message>
        <source>Only in {run}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Somente em {run}</translation>
    </message>
    <message>
        <source>Open a run…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir execução…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Renomear…</translation>
    </message>
    <message>
        <source>Select two runs, or one to compare with the run on show.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Selecione duas execuções, ou uma para comparar com a exibida.</translation>
    </message>
    <message>
        <source>Show</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Exibir</translation>
    </message>
    <message>
        <source>Size</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tamanho</translation>
    </message>
    <message>
        <source>The map has changed, so it was assessed again with {reference}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa mudou, por isso foi avaliado novamente com {reference}.</translation>
    </message>
    <message>
        <source>The maps differ on {share} of their common area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os mapas diferem em {share} de sua área comum.</translation>
    </message>
    <message>
        <source>The run kept no copy of them, so they were read from their files as those are now.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A execução não guardou cópia delas, por isso foram lidas de seus arquivos como estão agora.</translation>
    </message>
    <message>
        <source>The run on show</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A execução exibida</translation>
    </message>
    <message>
        <source>The samples of {run} are now in use, in &quot;{name}&quot;. The earlier layers are unchanged.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As amostras de {run} estão agora em uso, em &quot;{name}&quot;. As camadas anteriores não foram alteradas.</translation>
    </message>
    <message>
        <source>They were drawn for {run}, and test this map too.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Foram sorteados para {run} e também testam este mapa.</translation>
    </message>
    <message>
        <source>Untick it for an independent sample, if you have improved the map where points were wrong.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Desmarque para obter uma amostra independente, se você melhorou o mapa onde os pontos estavam errados.</translation>
    </message>
    <message>
        <source>Use earlier answers in a new draw</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Reutilizar respostas anteriores</translation>
    </message>
    <message>
        <source>Use its samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Usar suas amostras</translation>
    </message>
    <message>
        <source>What you deleted, drew or entered in {file} is applied to the new polygons. That file stays.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O que você excluiu, desenhou ou digitou em {file} é aplicado aos novos polígonos. Esse arquivo é mantido.</translation>
    </message>
    <message>
        <source>Work from before this project was saved is still in {folder}, and would not move with it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O trabalho anterior ao salvamento deste projeto ainda está em {folder} e não seria movido com ele.</translation>
    </message>
    <message>
        <source>Your work is now in {folder}. Save the project. It no longer needs the files in {documents}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seu trabalho está agora em {folder}. Salve o projeto. Ele não precisa mais dos arquivos em {documents}.</translation>
    </message>
    <message>
        <source>{count} of the {total} points already have an answer from earlier check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} dos {total} pontos já têm resposta de pontos de verificação anteriores.</translation>
    </message>
    <message>
        <source>{count} pixels</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{count} pixels</translation>
    </message>
    <message>
        <source>{file} is gone, or QGIS cannot read its classes. Add the samples as a layer, and choose that.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não existe mais, ou o QGIS não consegue ler suas classes. Adicione as amostras como camada e escolha-a.</translation>
    </message>
    <message>
        <source>{run} was deleted.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} foi excluída.</translation>
    </message>
    <message>
        <source>{run} was deleted. Your own work stays in {folder}: {files}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} foi excluída. Seu próprio trabalho permanece em {folder}: {files}.</translation>
    </message>
    <message>
        <source>{run} was made without samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{run} foi feita sem amostras.</translation>
    </message>
    <message>
        <source>Address</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Endereço</translation>
    </message>
    <message>
        <source>Another STAC catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Outro catálogo STAC</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Catálogo</translation>
    </message>
    <message>
        <source>Choose an earlier date as before, and a later one as after.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolha uma data anterior como antes e uma posterior como depois.</translation>
    </message>
    <message>
        <source>Cloud at most</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nuvens no máximo</translation>
    </message>
    <message>
        <source>Collection</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Coleção</translation>
    </message>
    <message>
        <source>Composite {start} to {end}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Composição de {start} a {end}</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Coordenadas</translation>
    </message>
    <message>
        <source>Dates found</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Datas encontradas</translation>
    </message>
    <message>
        <source>Download free Sentinel-2 or Landsat images of an area</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Baixar imagens gratuitas do Sentinel-2 ou Landsat de uma área</translation>
    </message>
    <message>
        <source>Extent</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Extensão</translation>
    </message>
    <message>
        <source>Fetch images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Obter imagens</translation>
    </message>
    <message>
        <source>Find images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Buscar imagens</translation>
    </message>
    <message>
        <source>Find images…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Buscar imagens…</translation>
    </message>
    <message>
        <source>Finds images of an area in a STAC catalogue, and downloads those that the folder lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Encontra imagens de uma área em um catálogo STAC e baixa as que faltam na pasta.</translation>
    </message>
    <message>
        <source>First day</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Primeiro dia</translation>
    </message>
    <message>
        <source>Folder for the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasta para as imagens</translation>
    </message>
    <message>
        <source>Give either polygons or an extent.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Informe polígonos ou uma extensão.</translation>
    </message>
    <message>
        <source>If features are selected, only they count.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Se houver feições selecionadas, só elas contam.</translation>
    </message>
    <message>
        <source>Largest download in GB (0 for no limit)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Download máximo em GB (0 para não limitar)</translation>
    </message>
    <message>
        <source>Last day (empty for today)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Último dia (vazio para hoje)</translation>
    </message>
    <message>
        <source>Map extent</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Extensão do mapa</translation>
    </message>
    <message>
        <source>Only these bands</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Somente estas bandas</translation>
    </message>
    <message>
        <source>Only these dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Somente estas datas</translation>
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
        <translation>Pesquisar</translation>
    </message>
    <message>
        <source>Source</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>The project has no polygon layer. Add one, or choose the map extent.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O projeto não tem camada de polígonos. Adicione uma ou escolha a extensão do mapa.</translation>
    </message>
    <message>
        <source>This extent has no place on Earth. Set a CRS, and zoom to the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Esta extensão não corresponde a nenhum lugar da Terra. Defina um SRC e aproxime-se da área.</translation>
    </message>
    <message>
        <source>Too few dates are clear enough. Choose a longer period, or allow more cloud.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Poucas datas estão limpas o bastante. Escolha um período mais longo ou permita mais nuvens.</translation>
    </message>
    <message>
        <source>Type the address of the catalogue.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Digite o endereço do catálogo.</translation>
    </message>
    <message>
        <source>Type the area&apos;s coordinates, or add a base map and zoom to the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Digite as coordenadas da área, ou adicione um mapa base e aproxime-se da área.</translation>
    </message>
    <message>
        <source>West, south, east, north in degrees</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Oeste, sul, leste, norte em graus</translation>
    </message>
    <message>
        <source>{name} (correction)</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{name} (correção)</translation>
    </message>
    <message>
        <source>Earlier check points, whose answers are used again</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pontos de verificação anteriores, cujas respostas são reutilizadas</translation>
    </message>
    <message>
        <source>Edited polygons, whose edits the new ones get</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Polígonos editados, cujas edições os novos recebem</translation>
    </message>
    <message>
        <source>The zones in {file} are gone, so their table was left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As zonas de {file} não existem mais, por isso sua tabela foi omitida.</translation>
    </message>
    <message>
        <source>The certificate of {host} is not trusted. Name your network&apos;s own in REQUESTS_CA_BUNDLE.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O certificado de {host} não é confiável. Indique o da sua rede em REQUESTS_CA_BUNDLE.</translation>
    </message>
    <message>
        <source>Undeclared fill in {file} is taken as no data: the value {value} in bands {bands}. If it is data, set the image&apos;s no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O preenchimento não declarado de {file} é tratado como sem dados: o valor {value} nas bandas {bands}. Se forem dados, defina os valores sem dados da imagem como &quot;declared&quot;.</translation>
    </message>
    <message>
        <source>not used by the model</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>não usada pelo modelo</translation>
    </message>
    <message>
        <source>{before} has pixels of {before_size}, but {after} of {after_size}. Edges and small objects may show as change. Give both the coarser pixel size, or set a minimum mapping unit of several coarse pixels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{before} tem pixels de {before_size}, mas {after} de {after_size}. Bordas e objetos pequenos podem aparecer como mudança. Leve as duas ao tamanho de pixel mais grosseiro, ou defina uma unidade mínima de mapeamento de vários pixels grosseiros.</translation>
    </message>
    <message>
        <source>{file} is taken as radar, and was rescaled so that power, amplitude and decibels give the same map.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} é tratado como radar e foi reescalonado para que potência, amplitude e decibéis deem o mesmo mapa.</translation>
    </message>
    <message>
        <source>{file} refers to files that are missing: {names}. Put them back, or build the virtual raster again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} faz referência a arquivos ausentes: {names}. Restaure-os ou construa o raster virtual novamente.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a date. Write it as in 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>&quot;{text}&quot; não é uma data. Escreva-a como 2024-03-01.</translation>
    </message>
    <message>
        <source>A baseline needs at least {least} dates before {since}, but there are {count}. The images of {folder} run from {first} to {last}. Start monitoring later, or add earlier images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Uma linha de base precisa de pelo menos {least} datas antes de {since}, mas há {count}. As imagens de {folder} vão de {first} a {last}. Comece o monitoramento mais tarde ou adicione imagens anteriores.</translation>
    </message>
    <message>
        <source>A harmonic baseline was fitted to each pixel on {history} dates before {since}. Its residuals on {monitored} later dates were monitored with a multivariate EWMA control chart, in ChangeScope {version}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Uma linha de base harmônica foi ajustada a cada pixel com {history} datas anteriores a {since}. Seus resíduos em {monitored} datas posteriores foram monitorados com uma carta de controle EWMA multivariada, no ChangeScope {version}.</translation>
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
        <translation>Uma imagem chegou atrasada, foi alterada ou removida, por isso todas as imagens posteriores ao histórico foram lidas novamente.</translation>
    </message>
    <message>
        <source>At the changed samples that have a date, the median error of the date is {days} days.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nas amostras com mudança que têm data, o erro mediano da data é de {days} dias.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Linha de base</translation>
    </message>
    <message>
        <source>By the first anomalous date. The last months grow as later images confirm alerts.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pela primeira data anômala. Os últimos meses crescem à medida que novas imagens confirmam alertas.</translation>
    </message>
    <message>
        <source>Change by month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mudança por mês</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Confirmado</translation>
    </message>
    <message>
        <source>Control chart</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carta de controle</translation>
    </message>
    <message>
        <source>Control chart with samples</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Carta de controle com amostras</translation>
    </message>
    <message>
        <source>Dating the change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Datando a mudança</translation>
    </message>
    <message>
        <source>History</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>Images that share their day with another, and were mosaicked: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagens do mesmo dia que outra, unidas em mosaico: {count}.</translation>
    </message>
    <message>
        <source>Latest observation</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Última observação</translation>
    </message>
    <message>
        <source>Monitored</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monitorado</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monitoramento</translation>
    </message>
    <message>
        <source>Month</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mês</translation>
    </message>
    <message>
        <source>No image of {folder} has a date in its name or metadata. Name them as in 2024-03-01.tif, or give a table with the columns &quot;file&quot; and &quot;date&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nenhuma imagem de {folder} tem data no nome ou nos metadados. Nomeie-as como 2024-03-01.tif, ou informe uma tabela com as colunas &quot;file&quot; e &quot;date&quot;.</translation>
    </message>
    <message>
        <source>No pixel is clear in {count} images of the history. Add earlier images, or start monitoring later, and check the masks and the area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nenhum pixel está limpo em {count} imagens do histórico. Adicione imagens anteriores ou comece o monitoramento mais tarde, e verifique as máscaras e a área.</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Provisório</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Rejeitado</translation>
    </message>
    <message>
        <source>The control chart decides alone until there are usable samples or verdicts of both classes.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A carta de controle decide sozinha até haver amostras ou vereditos utilizáveis das duas classes.</translation>
    </message>
    <message>
        <source>The dates were taken from TIFFTAG_DATETIME, which is often the time of saving. Check them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As datas vieram de TIFFTAG_DATETIME, que costuma ser a hora da gravação. Verifique-as.</translation>
    </message>
    <message>
        <source>The history covers only {days} days, so other seasons may show as change. Add earlier images, for a year or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O histórico cobre apenas {days} dias, então outras estações podem aparecer como mudança. Adicione imagens anteriores, de um ano ou mais.</translation>
    </message>
    <message>
        <source>The map is empty because every image from {since} on has only cloud or no data here.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa está vazio porque todas as imagens desde {since} têm aqui apenas nuvens ou nenhum dado.</translation>
    </message>
    <message>
        <source>The map is empty because every patch of change is smaller than the minimum mapping unit.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa está vazio porque todas as manchas de mudança são menores que a área mínima mapeável.</translation>
    </message>
    <message>
        <source>The map is empty because it takes {count} images from {since} on to confirm a change.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa está vazio porque são necessárias {count} imagens a partir de {since} para confirmar uma mudança.</translation>
    </message>
    <message>
        <source>The map is empty because no alert is confirmed yet. Provisional alerts that await images: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa está vazio porque nenhum alerta foi confirmado ainda. Alertas provisórios à espera de imagens: {count}.</translation>
    </message>
    <message>
        <source>The map is empty because no pixel left its baseline far enough and for long enough. The highest probability is {highest}, and the threshold {threshold}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa está vazio porque nenhum pixel se afastou o bastante da sua linha de base por tempo suficiente. A maior probabilidade é {highest}, e o limiar {threshold}.</translation>
    </message>
    <message>
        <source>The map is empty because there is no image from {since} on. The last one is of {last}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O mapa está vazio porque não há imagens a partir de {since}. A última é de {last}.</translation>
    </message>
    <message>
        <source>The stored state was continued. New images: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O estado salvo foi continuado. Imagens novas: {count}.</translation>
    </message>
    <message>
        <source>The values were taken for radar backscatter, and converted to decibels.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os valores foram interpretados como retroespalhamento de radar e convertidos em decibéis.</translation>
    </message>
    <message>
        <source>There is no new image, sample or verdict, so the outputs stay as they are.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não há imagens, amostras nem vereditos novos, por isso os resultados ficam como estão.</translation>
    </message>
    <message>
        <source>These files have no date in their name or metadata, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estes arquivos não têm data no nome nem nos metadados, e foram desconsiderados: {names}.</translation>
    </message>
    <message>
        <source>These files of the table of dates are not among the images: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estes arquivos da tabela de datas não estão entre as imagens: {names}.</translation>
    </message>
    <message>
        <source>These images cover no part of the monitored area, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas imagens não cobrem nenhuma parte da área monitorada, e foram desconsideradas: {names}.</translation>
    </message>
    <message>
        <source>These images have other bands than the rest, and were left out: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas imagens têm bandas diferentes das demais, e foram desconsideradas: {names}.</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Retirado</translation>
    </message>
    <message>
        <source>a CSV table with the columns &quot;file&quot; and &quot;date&quot;, to correct dates; the date &quot;skip&quot; leaves an image out</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>uma tabela CSV com as colunas &quot;file&quot; e &quot;date&quot;, para corrigir datas; a data &quot;skip&quot; desconsidera uma imagem</translation>
    </message>
    <message>
        <source>a folder of images, the images themselves, or a text file that lists them</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>uma pasta de imagens, as próprias imagens ou um arquivo de texto que as liste</translation>
    </message>
    <message>
        <source>the first date to monitor, as in 2024-03-01; the baseline is fitted on the images before it</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a primeira data a monitorar, como 2024-03-01; a linha de base é ajustada com as imagens anteriores</translation>
    </message>
    <message>
        <source>watch a series of images, and date each change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>monitorar uma série de imagens e datar cada mudança</translation>
    </message>
    <message>
        <source>write a simulated pair and series with samples, to try the commands on</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>gravar um par e uma série simulados com amostras, para experimentar os comandos</translation>
    </message>
    <message>
        <source>{file} has the verdict &quot;{value}&quot;. Write changed, unchanged or cannot tell.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem o veredito &quot;{value}&quot;. Escreva changed, unchanged ou cannot tell.</translation>
    </message>
    <message>
        <source>{file} is missing or damaged. Run the monitor again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não existe ou está danificado. Execute o monitoramento novamente.</translation>
    </message>
    <message>
        <source>{file} is not a table of dates. It needs the columns &quot;file&quot; and &quot;date&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} não é uma tabela de datas. Ela precisa das colunas &quot;file&quot; e &quot;date&quot;.</translation>
    </message>
    <message>
        <source>{file} needs both changed and unchanged samples on the images. Add the class that it lacks.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} precisa de amostras com mudança e sem mudança sobre as imagens. Adicione a classe que falta.</translation>
    </message>
    <message>
        <source>{file}: the dates of these features cannot be read, and were ignored: {ids}. Write them as in 2024-03-01.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: as datas destas feições não podem ser lidas, e foram ignoradas: {ids}. Escreva-as como 2024-03-01.</translation>
    </message>
    <message>
        <source>{file}: these features changed before monitoring began, and were left out: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: estas feições mudaram antes do início do monitoramento, e foram desconsideradas: {ids}.</translation>
    </message>
    <message>
        <source>{file}: these features changed too recently to learn from, and will count later: {ids}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file}: a mudança destas feições é recente demais para o aprendizado; elas contarão mais tarde: {ids}.</translation>
    </message>
    <message>
        <source>{folder} holds no images. Choose a folder with one raster or product for each date.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} não contém imagens. Escolha uma pasta com um raster ou produto por data.</translation>
    </message>
    <message>
        <source>{folder} holds the state of a monitor. Choose another output folder.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} contém o estado de um monitoramento. Escolha outra pasta de saída.</translation>
    </message>
    <message>
        <source>{folder} is a monitor&apos;s run. Review its alerts to add samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} é a execução de um monitoramento. Revise seus alertas para adicionar amostras.</translation>
    </message>
    <message>
        <source>{share} of the area changed in {month}. Check that the images from then on have the same sensor, processing and units as the history, and no snow.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{share} da área mudou em {month}. Verifique se as imagens a partir de então têm o mesmo sensor, processamento e unidades do histórico, e não têm neve.</translation>
    </message>
    <message>
        <source>Compared with the images of training, these look as if their dates were swapped. Check that Before and After are in the same order as in training.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Comparadas com as imagens de treinamento, estas parecem ter as datas trocadas. Verifique se Antes e Depois estão na mesma ordem do treinamento.</translation>
    </message>
    <message>
        <source>Corrections lie where the map was wrong, so they were left out of the held-out accuracy.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As correções ficam onde o mapa estava errado, por isso foram excluídas da exatidão nas amostras reservadas.</translation>
    </message>
    <message>
        <source>The held-out kappa is {kappa}, which is little better than chance, so the map is probably poor. Check that each sample has the right class, that the two images line up, and that the change can be seen in their bands. Then draw more samples.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O kappa nas amostras reservadas é {kappa}, pouco melhor que o acaso, portanto o mapa provavelmente é ruim. Verifique se cada amostra tem a classe certa, se as duas imagens estão alinhadas e se a mudança é visível nas suas bandas. Depois desenhe mais amostras.</translation>
    </message>
    <message>
        <source>The samples already cover all of {file}, so no place is left to suggest. Map a larger area.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As amostras já cobrem todo o {file}, portanto não resta nenhum local para sugerir. Mapeie uma área maior.</translation>
    </message>
    <message>
        <source>In the mask {file}, high values are taken to mean clear, and low values cloud. If that is wrong, give the values of cloud as the image&apos;s mask values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Na máscara {file}, valores altos são lidos como céu limpo e baixos como nuvem. Se estiver errado, informe os valores de nuvem como valores de máscara da imagem.</translation>
    </message>
    <message>
        <source>Mask values are given for {file}, but it has no quality band. Choose a mask, or clear the values.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Há valores de máscara para {file}, mas ele não tem banda de qualidade. Escolha uma máscara ou apague os valores.</translation>
    </message>
    <message>
        <source>Only cloud is left out, by the {coding} codes in {file}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Só as nuvens são desconsideradas, segundo os códigos {coding} de {file}.</translation>
    </message>
    <message>
        <source>Pixels that are 0 in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pixels iguais a 0 em {file} são desconsiderados.</translation>
    </message>
    <message>
        <source>Pixels that are not 0 in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pixels diferentes de 0 em {file} são desconsiderados.</translation>
    </message>
    <message>
        <source>Pixels with a clear-sky score below 60% in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pixels com pontuação de céu limpo abaixo de 60% em {file} são desconsiderados.</translation>
    </message>
    <message>
        <source>Pixels with a cloud probability of 40% or more in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pixels com probabilidade de nuvem de 40% ou mais em {file} são desconsiderados.</translation>
    </message>
    <message>
        <source>Pixels with the values {values} in {file} are left out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os pixels com os valores {values} em {file} são desconsiderados.</translation>
    </message>
    <message>
        <source>band {number}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>banda {number}</translation>
    </message>
    <message>
        <source>the mask&apos;s values that hide the ground, as in 3,8..10, if its coding is not recognised</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>os valores da máscara que ocultam o terreno, como 3,8..10, se a codificação não for reconhecida</translation>
    </message>
    <message>
        <source>{file} has the values {values}, which are no known cloud code. Which of them hide the ground? Give them as the image&apos;s mask values, as in 2,3 or 40..100.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{file} tem os valores {values}, que não são um código de nuvens conhecido. Quais deles ocultam o terreno? Informe-os como valores de máscara da imagem, como 2,3 ou 40..100.</translation>
    </message>
    <message>
        <source>“{text}” cannot be the mask values of {file}. Give numbers such as 3,8..10, or one of: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>“{text}” não serve como valores de máscara de {file}. Informe números como 3,8..10, ou um destes: {names}.</translation>
    </message>
    <message>
        <source>After mask values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores de máscara depois</translation>
    </message>
    <message>
        <source>After no data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sem dados depois</translation>
    </message>
    <message>
        <source>Before mask values</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Valores de máscara antes</translation>
    </message>
    <message>
        <source>Before no data</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sem dados antes</translation>
    </message>
    <message>
        <source>More no-data values, such as 0, 250..255. &quot;declared&quot; turns off the search for undeclared fill.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mais valores sem dados, como 0, 250..255. &quot;declared&quot; desativa a busca de preenchimento não declarado.</translation>
    </message>
    <message>
        <source>The mask&apos;s values that hide the ground, such as 3, 8..10. &quot;none&quot; ignores the image&apos;s own quality band.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Os valores da máscara que ocultam o terreno, como 3, 8..10. &quot;none&quot; ignora a banda de qualidade da imagem.</translation>
    </message>
    <message>
        <source>The samples of {file} lie where {image} has one flat value, which was taken as no data. If it is data, set the image&apos;s no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As amostras de {file} estão onde {image} tem um único valor, tratado como sem dados. Se forem dados, defina os valores sem dados da imagem como &quot;declared&quot;.</translation>
    </message>
    <message>
        <source>Add the alerts to the project</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Adicionar os alertas ao projeto</translation>
    </message>
    <message>
        <source>Alert {number} of {total}, {open} to go</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Alerta {number} de {total}, faltam {open}</translation>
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
        <translation>Bandas, área de interesse e monitoramentos anteriores</translation>
    </message>
    <message>
        <source>Choose a folder with images of many dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Escolha uma pasta com imagens de muitas datas.</translation>
    </message>
    <message>
        <source>Click Install in step 3 of the Detect tab first.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Clique primeiro em Instalar no passo 3 da aba Detectar.</translation>
    </message>
    <message>
        <source>Click the map to see a pixel&apos;s series and baseline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Clique no mapa para ver a série e a linha de base de um pixel</translation>
    </message>
    <message>
        <source>Confidence: {value}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Confiança: {value}</translation>
    </message>
    <message>
        <source>Dates of the images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Datas das imagens</translation>
    </message>
    <message>
        <source>Dates…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Datas…</translation>
    </message>
    <message>
        <source>Double-click a date to correct it. Untick an image to leave it out.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Clique duas vezes em uma data para corrigi-la. Desmarque uma imagem para desconsiderá-la.</translation>
    </message>
    <message>
        <source>Earlier image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagem anterior</translation>
    </message>
    <message>
        <source>First anomalous date</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Primeira data anômala</translation>
    </message>
    <message>
        <source>First anomalous on {date}</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Primeira anomalia em {date}</translation>
    </message>
    <message>
        <source>Fits each pixel&apos;s seasonal baseline on a folder of images, and dates what departs from it.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Ajusta a linha de base sazonal de cada pixel com uma pasta de imagens, e data o que se afasta dela.</translation>
    </message>
    <message>
        <source>Folder of images</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pasta de imagens</translation>
    </message>
    <message>
        <source>Go on with the folder of an earlier or a scheduled monitor.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Continuar com a pasta de um monitoramento anterior ou agendado.</translation>
    </message>
    <message>
        <source>Image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagem</translation>
    </message>
    <message>
        <source>Images without a date: {count}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagens sem data: {count}.</translation>
    </message>
    <message>
        <source>Judge the alerts one by one, newest first, or only the selected ones</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Julgar os alertas um a um, do mais recente, ou só os selecionados</translation>
    </message>
    <message>
        <source>Later image</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Imagem posterior</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monitorar</translation>
    </message>
    <message>
        <source>Monitor a series</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monitorar uma série</translation>
    </message>
    <message>
        <source>Monitor from</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Monitorar desde</translation>
    </message>
    <message>
        <source>No confirmed change</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Sem mudança confirmada</translation>
    </message>
    <message>
        <source>None yet. Click Run, and again whenever the folder has new images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Nenhum ainda. Clique em Executar, e de novo sempre que a pasta tiver imagens novas.</translation>
    </message>
    <message>
        <source>Observed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Observado</translation>
    </message>
    <message>
        <source>One raster or product for each date, optical or radar.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Um raster ou produto por data, óptico ou de radar.</translation>
    </message>
    <message>
        <source>Open a monitor…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir um monitoramento…</translation>
    </message>
    <message>
        <source>Open a simulated series of four years, ready to run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Abrir uma série simulada de quatro anos, pronta para executar</translation>
    </message>
    <message>
        <source>Optional. Samples and your verdicts on alerts teach which changes matter.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Opcional. As amostras e seus vereditos sobre os alertas ensinam quais mudanças importam.</translation>
    </message>
    <message>
        <source>Pixel</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Play the alerts month by month in the temporal controller</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Reproduzir os alertas mês a mês no controlador temporal</translation>
    </message>
    <message>
        <source>Reading the dates…</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Lendo as datas…</translation>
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
        <translation>Execute-o de novo na mesma pasta quando houver imagens novas: só elas são lidas.</translation>
    </message>
    <message>
        <source>Series</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Série</translation>
    </message>
    <message>
        <source>Table that corrects dates</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Tabela que corrige datas</translation>
    </message>
    <message>
        <source>The baseline needs at least {count} dates. Start monitoring later, or check the dates.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A linha de base precisa de pelo menos {count} datas. Comece o monitoramento mais tarde ou verifique as datas.</translation>
    </message>
    <message>
        <source>The images before this day teach each pixel&apos;s seasons. They should cover a year or more.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>As imagens anteriores a este dia ensinam as estações de cada pixel. Elas devem cobrir um ano ou mais.</translation>
    </message>
    <message>
        <source>The last image read is of {date}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>A última imagem lida é de {date}.</translation>
    </message>
    <message>
        <source>There are no alerts to review.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Não há alertas para revisar.</translation>
    </message>
    <message>
        <source>This place is not monitored: it lies outside the area, or has too few clear images.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Este local não é monitorado: está fora da área ou tem poucas imagens limpas.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cronologia</translation>
    </message>
    <message>
        <source>Your verdicts are saved. Run applies them to the map, and learns from them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Seus vereditos estão salvos. Executar os aplica ao mapa e aprende com eles.</translation>
    </message>
    <message>
        <source>{first} to {last}. Dates for the baseline: {history}. To monitor: {later}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>De {first} a {last}. Datas para a linha de base: {history}. A monitorar: {later}.</translation>
    </message>
    <message>
        <source>{folder} holds no monitor. Choose a folder with monitor.json.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>{folder} não contém um monitoramento. Escolha uma pasta com monitor.json.</translation>
    </message>
    <message>
        <source>The download would be about {size}, for {count} dates. Choose a smaller area or period, or raise the limit (--max-gb).</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O download seria de cerca de {size}, para {count} datas. Reduza a área ou o período, ou aumente o limite (--max-gb).</translation>
    </message>
    <message>
        <source>Cancelled. Run the same command to resume.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Cancelado. Execute o mesmo comando para retomar.</translation>
    </message>
    <message>
        <source>Kappa on held-out samples: {kappa}. This overstates the accuracy: verify the map with check points.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Kappa nas amostras reservadas: {kappa}. Isso superestima a exatidão: verifique o mapa com pontos de verificação.</translation>
    </message>
    <message>
        <source>Map the change between two images, or monitor a series of them.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Mapear a mudança entre duas imagens, ou monitorar uma série delas.</translation>
    </message>
    <message>
        <source>a network&apos;s size and training schedule</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o tamanho e o plano de treinamento de uma rede</translation>
    </message>
    <message>
        <source>the lowest probability that is mapped as changed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a menor probabilidade que é mapeada como mudança</translation>
    </message>
    <message>
        <source>the minimum mapping unit: smaller patches of change are removed</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>a área mínima mapeável: manchas de mudança menores são removidas</translation>
    </message>
    <message>
        <source>Adds shape and a pretrained encoder to Quick. The most accurate, above all on buildings.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Acrescenta a forma e um codificador pré-treinado ao modelo rápido. O mais exato, sobretudo em edifícios.</translation>
    </message>
    <message>
        <source>By the held-out samples, the pretrained encoder was trusted at {trust} of 1.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Segundo as amostras reservadas, a confiança no codificador pré-treinado foi de {trust} em 1.</translation>
    </message>
    <message>
        <source>Deep</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Profundo</translation>
    </message>
    <message>
        <source>Training became unstable. Try another seed, or the model &quot;quick&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O treinamento ficou instável. Tente outra semente ou o modelo &quot;quick&quot;.</translation>
    </message>
    <message>
        <source>Training steps</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Passos de treinamento</translation>
    </message>
    <message>
        <source>Use the pretrained encoder</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Usar o codificador pré-treinado</translation>
    </message>
    <message>
        <source>A memory budget of {budget} MB cannot be kept, because a run may need up to {least} MB. It used as little as it could, which is slower. Give at least {least} MB.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Um orçamento de memória de {budget} MB não pode ser cumprido, porque uma execução pode precisar de até {least} MB. Foi usado o mínimo possível, o que é mais lento. Indique pelo menos {least} MB.</translation>
    </message>
    <message>
        <source>the memory budget of the whole run</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o orçamento de memória de toda a execução</translation>
    </message>
    <message>
        <source>The history, the bands, the no-data values or the area have changed, so all images were read again.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O histórico, as bandas, os valores sem dados ou a área mudaram, por isso todas as imagens foram lidas novamente.</translation>
    </message>
    <message>
        <source>These radar images have another unit than the history, and were rescaled to it: {names}.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Estas imagens de radar têm uma unidade diferente da do histórico e foram reescalonadas para ela: {names}.</translation>
    </message>
    <message>
        <source>Undeclared fill is taken as no data in {names}: the values {values}. If they are data, set the no-data values to &quot;declared&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>O preenchimento não declarado de {names} é tratado como sem dados: os valores {values}. Se forem dados, defina os valores sem dados como &quot;declared&quot;.</translation>
    </message>
    <message>
        <source>Only finding and downloading images needs it. Run &quot;pip install requests&quot;.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Só é necessário para procurar e baixar imagens. Execute &quot;pip install requests&quot;.</translation>
    </message>
    <message>
        <source>the Processing algorithm &quot;{name}&quot;</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>o algoritmo de Processamento &quot;{name}&quot;</translation>
    </message>
    <message>
        <source>With corrections, a second ensemble is trained after the first, so the curve starts again halfway.</source>
        <translatorcomment>model-translated</translatorcomment>
        <translation>Com correções, um segundo conjunto de modelos é treinado após o primeiro, por isso a curva recomeça na metade.</translation>
    </message>
</context>
</TS>
